// Each version's file format, as its spec text states it. Unknown attributes are allowed: readers ignore them.
import { z } from 'zod';
import { below } from '../../pact/file/pointer';
import type { Spec } from '../../pact/spec';

const map = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);
const anyMap = map(z.unknown());
const texts = z.array(z.string());
const named = z.object({ name: z.string() });
const absent = z.never({ error: 'this version has no such attribute' }).optional();

const matcher = anyMap.refine(
  // The spec's examples omit `match` when one of these attributes is present.
  (fields) =>
    typeof fields.match === 'string' || ['regex', 'min', 'max', 'date'].some((name) => name in fields),
  'a matching rule needs "match"',
);
const ruleList = z.object({ matchers: z.array(matcher), combine: z.enum(['AND', 'OR']).optional() });
const generator = z.object({ type: z.string() });
const v2Rules = z.record(z.string().regex(/^\$\.(path$|body($|[.[])|(headers|query)[.[])/), matcher);

/** Schemas for rules and generators. A `single` category holds one entry, and a `byName` category a map of them. */
function matching(single: string[], byName: string[]) {
  const categories = (one: z.ZodType, wholeCategory: z.ZodType) =>
    z
      .object({
        ...Object.fromEntries(single.map((name) => [name, wholeCategory.optional()])),
        ...Object.fromEntries(byName.map((name) => [name, map(one).optional()])),
      })
      .catchall(z.strictObject({}, { error: 'this is no category of this part' }))
      .optional();
  const orEmpty = (one: z.ZodType) => z.union([z.strictObject({}), one]);
  return {
    matchingRules: categories(ruleList, orEmpty(ruleList)),
    generators: categories(generator, orEmpty(generator)),
  };
}

const requestMatching = matching(['path'], ['query', 'header', 'body']);
const responseMatching = matching(['status'], ['header', 'body']);
const requestLine = { method: z.string(), path: z.string() };
const statusLine = { status: z.int().min(100).max(599) };
const headers = map(z.string()).optional();
// Libraries write null for a query name with no "=". The spec is silent on it.
const queryMap = map(z.array(z.string().nullable())).optional();
const providerStates = z.array(named.extend({ params: anyMap.optional() })).optional();

function earlyInteraction(matchingRules: z.ZodType) {
  const part = { headers, matchingRules, generators: absent };
  return z.object({
    description: z.string(),
    providerState: z.string().nullish(),
    providerStates: absent,
    request: z.object({ ...requestLine, query: z.string().optional(), ...part }),
    response: z.object({ ...statusLine, ...part }),
  });
}

const v3Interaction = z.object({
  description: z.string(),
  providerStates,
  request: z.object({ ...requestLine, query: queryMap, headers, ...requestMatching }),
  response: z.object({ ...statusLine, headers, ...responseMatching }),
});

const v3Message = z.object({
  description: z.string(),
  providerStates,
  metaData: anyMap.optional(),
  metadata: anyMap.optional(),
  ...matching([], ['body', 'metadata']),
});

const v4Body = z
  .looseObject({
    contentType: z.string().optional(),
    encoded: z.union([z.literal(false), z.string()]).optional(),
    contentTypeHint: z.enum(['BINARY', 'TEXT']).optional(),
  })
  .refine((body) => 'content' in body || 'contents' in body, 'a body needs "content"')
  .refine(
    (body) => !body.encoded || typeof (body.content ?? body.contents) === 'string',
    'encoded content must be a string',
  )
  .optional();

const v4Http = { headers: map(z.union([texts, z.string()])).optional(), body: v4Body };
const v4Message = {
  contents: v4Body,
  metadata: anyMap.optional(),
  ...matching([], ['body', 'content', 'metadata']),
};

const v4Common = z.object({
  description: z.string(),
  key: z.string().nullish(),
  providerStates,
  pending: z.boolean().optional(),
  comments: z.object({ testname: z.string().optional(), text: texts.optional() }).optional(),
  pluginConfiguration: map(anyMap).optional(),
  interactionMarkup: z.object({ markup: z.string(), markupType: z.enum(['COMMON_MARK', 'HTML']) }).optional(),
});

const v4Interactions = z
  .array(
    z.discriminatedUnion('type', [
      v4Common.extend({
        type: z.literal('Synchronous/HTTP'),
        request: z.object({ ...requestLine, query: queryMap, ...v4Http, ...requestMatching }),
        response: z.object({ ...statusLine, ...v4Http, ...responseMatching }),
      }),
      v4Common.extend({ type: z.literal('Asynchronous/Messages'), ...v4Message }),
      v4Common.extend({
        type: z.literal('Synchronous/Messages'),
        request: z.object(v4Message),
        response: z.array(z.object(v4Message)),
      }),
    ]),
  )
  .refine((interactions) => {
    const keys = interactions.flatMap(({ key }) => key ?? []);
    return new Set(keys).size === keys.length;
  }, 'two interactions have one key');

function pact(version: RegExp, lists: z.ZodRawShape): z.ZodType {
  const metadata = z.object({ pactSpecification: z.object({ version: z.string().regex(version) }) });
  return z
    .looseObject({ consumer: named, provider: named, metadata, ...lists })
    .refine(
      (file) => 'interactions' in file || 'messages' in file,
      'a pact needs "interactions" or "messages"',
    );
}

const v1Lists = { interactions: z.array(earlyInteraction(absent)), messages: absent };

const SCHEMAS: Record<Spec, z.ZodType> = {
  v1: pact(/^1\.0(\.0)?$/, v1Lists),
  'v1.1': pact(/^1\.1(\.0)?$/, v1Lists),
  v2: pact(/^2\.0(\.0)?$/, { interactions: z.array(earlyInteraction(v2Rules.optional())), messages: absent }),
  v3: pact(/^3\.0(\.0)?$/, {
    interactions: z.array(v3Interaction).optional(),
    messages: z.array(v3Message).optional(),
  }),
  v4: pact(/^4\.0$/, { interactions: v4Interactions, messages: absent }),
};

/** Lists what makes `text` an invalid pact of this version, each with a JSON pointer to its place. */
export function formatErrors(text: string, spec: Spec): string[] {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    return ['the file is not JSON'];
  }
  return (SCHEMAS[spec].safeParse(document).error?.issues ?? []).map(
    ({ path, message }) => `${path.map(String).reduce(below, '') || 'the file'}: ${message}`,
  );
}
