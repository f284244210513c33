// A body, in the forms that pact-js takes: a JSON value that may hold matchers, text, or bytes.
import { isDeepStrictEqual } from 'node:util';
import { isSafeNumber, parse } from 'lossless-json';
import { Unsupported, type Body, type Generators, type Rules } from '../../support/host/kit';
import { Template } from './template';

export interface Part {
  body?: Body;
  rules: Rules;
  generators: Generators;
}

/** The library reads a text message up to the next NUL, past the buffer's end, so a NUL is placed just after it. */
export function bytesOf(body: Body): Buffer {
  const ended = Buffer.concat([Buffer.from(body.base64, 'base64'), Buffer.alloc(1)]);
  return ended.subarray(0, -1);
}

export const isJson = (contentType?: string | null): boolean =>
  /^[^;]*[/+]json\s*(;|$)/i.test(contentType ?? '');

/** The library reads text as a C string, which a NUL would cut short. */
export const textOf = (body: Body): string | undefined => (body.text?.includes('\0') ? undefined : body.text);

export function typeOf(body: Body): string {
  if (body.contentType === null) throw new Unsupported('pact-js gives every body a content type');
  return body.contentType;
}

function exactNumber(text: string): number {
  const number = Number(text);
  const becomesInteger = /[.eE]/.test(text) && Number.isInteger(number);
  if (becomesInteger || !isSafeNumber(text)) throw new RangeError(`JavaScript would change ${text}`);
  return number;
}

/** Undefined unless the body is JSON that a JavaScript value holds unchanged. */
export function valueOf(body?: Body): unknown {
  if (body?.text === undefined || !isJson(body.contentType)) return undefined;
  try {
    parse(body.text, null, exactNumber);
    return JSON.parse(body.text);
  } catch {
    return undefined;
  }
}

/** The template's `value` is undefined if no JavaScript value can hold the body. */
export function bodyTemplate({ body, rules, generators }: Part): Template {
  const value = valueOf(body);
  return new Template(value, rules.body, generators.body, value !== undefined);
}

/** pact-js adds a contentType rule to every binary body. This requires that rule, and takes it out. */
export function withoutAddedRule(part: Part, contentType: string): Part {
  const { $: root, ...others } = part.rules.body ?? {};
  if (!isDeepStrictEqual(root?.matchers, [{ match: 'contentType', value: contentType }])) {
    throw new Unsupported('pact-js takes this body only as bytes, to which it adds a contentType rule');
  }
  return { ...part, rules: { ...part.rules, body: others } };
}
