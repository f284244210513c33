// Writes a contract in the file format of one spec version.
import { InputError } from '../../base/errors';
import type { Headers, HttpRequest, HttpResponse, Interaction, Message } from '../interaction';
import { atLeast, type Spec } from '../spec';
import { fileBody } from './body';
import { listIndex } from './pointer';
import { rawJson, stringifyJson } from './raw-json';
import { fileRules } from './rules';

export interface PactContent {
  consumer: string;
  provider: string;
  interactions: Interaction[];
  /** Edits from "the pact file has": JSON to set in the finished document, at a path of keys and indexes. */
  additions: { path: string[]; json: string }[];
  /** From "the pact file is": the file's whole text, used in place of the generated one. */
  text?: string;
}

type Json = Record<string, unknown>;

export const SPEC_NUMBERS: Record<Spec, string> = {
  v1: '1.0.0',
  'v1.1': '1.1.0',
  v2: '2.0.0',
  v3: '3.0.0',
  v4: '4.0',
};

const V4_TYPES = {
  http: 'Synchronous/HTTP',
  'async-message': 'Asynchronous/Messages',
  'sync-message': 'Synchronous/Messages',
} as const;

function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  return Object.keys(value).length ? value : undefined;
}

function fileHeaders(headers: Headers, spec: Spec): Json | undefined {
  const joined = Object.entries(headers).map(([name, values]) => [name, values.join(', ')]);
  return unlessEmpty(spec === 'v4' ? headers : (Object.fromEntries(joined) as Json));
}

function matching(part: HttpRequest | HttpResponse | Message, spec: Spec): Json {
  return {
    matchingRules: unlessEmpty(fileRules(part.rules, spec)),
    generators: unlessEmpty(part.generators),
  };
}

function httpPart(part: HttpRequest | HttpResponse, spec: Spec): Json {
  return {
    headers: fileHeaders(part.headers, spec),
    body: fileBody(part.body, spec),
    ...matching(part, spec),
  };
}

function fileRequest(request: HttpRequest, spec: Spec): Json {
  const query = atLeast(spec, 'v3') ? unlessEmpty(request.query) : request.queryString || undefined;
  return { method: request.method, path: request.path, query, ...httpPart(request, spec) };
}

function fileMessage(message: Message, spec: Spec): Json {
  const contentType = message.body?.contentType;
  return {
    contents: fileBody(message.body, spec),
    [spec === 'v4' ? 'metadata' : 'metaData']: unlessEmpty({
      ...(contentType && { contentType }),
      ...message.metadata,
    }),
    ...matching(message, spec),
  };
}

function fileStates({ states }: Interaction, spec: Spec): Json {
  if (!atLeast(spec, 'v3')) return { providerState: states[0]?.name };
  return {
    providerStates: unlessEmpty(states.map(({ name, params }) => ({ name, params: unlessEmpty(params) }))),
  };
}

function fileParts(interaction: Interaction, spec: Spec): Json {
  switch (interaction.type) {
    case 'http':
      return {
        request: fileRequest(interaction.request, spec),
        response: { status: interaction.response.status, ...httpPart(interaction.response, spec) },
      };
    case 'async-message':
      return fileMessage(interaction.message, spec);
    case 'sync-message':
      return {
        request: fileMessage(interaction.request, spec),
        response: interaction.responses.map((response) => fileMessage(response, spec)),
      };
  }
}

function fileInteraction(interaction: Interaction, spec: Spec): Json {
  const { type, description, key, pending, comments } = interaction;
  return {
    ...(spec === 'v4' && { type: V4_TYPES[type], key, pending, comments }),
    description,
    ...fileStates(interaction, spec),
    ...fileParts(interaction, spec),
  };
}

/** Returns a copy of `node` with `value` at `path`. It must not mutate: `node` shares objects with the script. */
function withValue(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(node)) {
    const index = listIndex(node, key);
    if (index !== undefined) return node.toSpliced(index, 1, withValue(node[index], rest, value));
  }
  if (node !== undefined && Object.getPrototypeOf(node ?? 0) !== Object.prototype) {
    throw new InputError(`The pact file has no place for "${key}" there.`);
  }
  const object = (node ?? {}) as Json;
  return { ...object, [key]: withValue(Object.hasOwn(object, key) ? object[key] : undefined, rest, value) };
}

export function pactText(pact: PactContent, spec: Spec): string {
  if (pact.text !== undefined) return pact.text;
  const holdsMessages = spec === 'v3' && pact.interactions.some(({ type }) => type !== 'http');
  const document: unknown = {
    consumer: { name: pact.consumer },
    provider: { name: pact.provider },
    [holdsMessages ? 'messages' : 'interactions']: pact.interactions.map((each) =>
      fileInteraction(each, spec),
    ),
    metadata: { pactSpecification: { version: SPEC_NUMBERS[spec] } },
  };
  return stringifyJson(
    pact.additions.reduce((node, { path, json }) => withValue(node, path, rawJson(json)), document),
  );
}
