import { isJsonType } from '../body/media-type';
import type { Body } from '../interaction';
import type { Spec } from '../spec';
import { rawJson } from './raw-json';

/** For a body with no type, V1.1 and later guess from its first characters, and V1 assumes JSON. */
const LOOKS_LIKE_JSON = /^\s*([[{]|null\s*$)/;

function isJsonDocument(text: string, contentType: string | null): boolean {
  if (contentType === null ? !LOOKS_LIKE_JSON.test(text) : !isJsonType(contentType)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function contentOf({ text, base64, contentType }: Body): unknown {
  if (text === undefined) return base64;
  return isJsonDocument(text, contentType) ? rawJson(text) : text;
}

/** A body as a pact file holds it: JSON in place, text as a string, and anything else in base64. */
export function fileBody(body: Body | undefined, spec: Spec): unknown {
  if (!body) return undefined;
  const content = contentOf(body);
  if (spec !== 'v4') return content;
  const binary = body.text === undefined;
  return {
    contentType: body.contentType ?? undefined,
    contentTypeHint: binary ? 'BINARY' : 'TEXT',
    encoded: binary && body.base64 !== '' ? 'base64' : false,
    content,
  };
}
