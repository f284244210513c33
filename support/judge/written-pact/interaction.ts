// Compares an expected interaction with one from a written pact. Unknown attributes are ignored.
import { isTypeName } from '../../pact/body/media-type';
import { below } from '../../pact/file/pointer';
import { atLeast, type Spec } from '../../pact/spec';
import { bareBodyDifferences, wrappedBodyDifferences } from './body';
import { normalizeGenerators, normalizeRules } from './categories';
import { normalizeHeaders, normalizeMediaType, normalizeQuery } from './http';
import {
  child,
  difference,
  isFields,
  mapEntries,
  treeDifferences,
  unlessEmpty,
  type Difference,
  type Fields,
} from './tree';

function normalizeHttp(part: Fields, spec: Spec): Fields {
  const { method, path, status } = part;
  return {
    method: typeof method === 'string' ? method.toUpperCase() : method,
    path,
    status,
    query: normalizeQuery(part.query, spec),
    headers: normalizeHeaders(part.headers, spec),
  };
}

/** In V4, the content type may be stated only on the contents, and not in the metadata. */
function normalizeMetadata(message: Fields, spec: Spec): unknown {
  const stated = (spec === 'v3' ? message.metaData : undefined) ?? message.metadata ?? {};
  if (!isFields(stated)) return stated;
  const entries = Object.entries(stated);
  const ofContents = spec === 'v4' ? child(message.contents, 'contentType') : undefined;
  const [, type = ofContents] = entries.find(([key]) => isTypeName(key)) ?? [];
  const others = entries.filter(([key]) => !isTypeName(key));
  return { ...Object.fromEntries(others), contentType: normalizeMediaType(type) };
}

function typeOf(part: Fields): string | null {
  const stated = child(part.headers, 'content-type') ?? child(part.metadata ?? part.metaData, 'contentType');
  const [type] = [stated].flat();
  return typeof type === 'string' ? type : null;
}

interface Pair<Node> {
  path: string;
  expected: Node;
  written: Node;
}

function partDifferences(
  { path, expected, written }: Pair<unknown>,
  spec: Spec,
  isMessage: boolean,
): Difference[] {
  if (!isFields(expected) || !isFields(written)) return treeDifferences(path, expected, written);
  const metadataName = spec === 'v4' ? 'metadata' : 'metaData';
  const normalize = (part: Fields): Fields => ({
    ...(isMessage ? { [metadataName]: normalizeMetadata(part, spec) } : normalizeHttp(part, spec)),
    matchingRules: normalizeRules(part.matchingRules, { spec, isMessage, query: part.query }),
    generators: normalizeGenerators(part.generators, { spec, isMessage, query: part.query }),
  });
  const ours = normalize(expected);
  const name = isMessage ? 'contents' : 'body';
  const bodies = {
    path: below(path, name),
    expected: expected[name],
    written: written[name],
    type: typeOf(ours),
  };
  return [
    ...treeDifferences(path, ours, normalize(written)),
    ...(spec === 'v4' ? wrappedBodyDifferences : bareBodyDifferences)(bodies),
  ];
}

function normalizeStates({ providerState, providerStates }: Fields, spec: Spec, isMessage: boolean): Fields {
  const named = providerState === '' ? undefined : (providerState ?? undefined);
  if (!atLeast(spec, 'v3')) return { providerState: named };
  // The V3 spec's example of a message still has V2's single `providerState`.
  const states = providerStates ?? (spec === 'v3' && isMessage && named ? [{ name: named }] : undefined);
  const normalize = (state: unknown): unknown =>
    isFields(state) ? { name: state.name, params: unlessEmpty(state.params) } : state;
  return { providerStates: unlessEmpty(Array.isArray(states) ? states.map(normalize) : states) };
}

/** Ignores a key or a test name that the library added when the contract gave none. */
function normalizeV4(interaction: Fields, contract: Fields): Fields {
  const { type, key, pending, comments } = interaction;
  return {
    type,
    key: contract.key === undefined ? undefined : key,
    pending: pending ?? false,
    comments: mapEntries(comments, (name, value) => {
      if (name === 'testname' && child(contract.comments, name) === undefined) return [name, undefined];
      return [name, name === 'text' ? unlessEmpty(value) : value];
    }),
  };
}

function partsDifferences(pair: Pair<Fields>, spec: Spec): Difference[] {
  const { path, expected, written } = pair;
  if (!('request' in expected)) return partDifferences(pair, spec, true);
  const at = (name: string): Pair<unknown> => ({
    path: below(path, name),
    expected: expected[name],
    written: written[name],
  });
  const responses = expected.response;
  if (!Array.isArray(responses)) {
    return ['request', 'response'].flatMap((name) => partDifferences(at(name), spec, false));
  }
  const theirs = written.response ?? [];
  const ofResponses =
    Array.isArray(theirs) && theirs.length === responses.length
      ? responses.flatMap((response: unknown, index) => {
          const each = {
            path: below(at('response').path, index),
            expected: response,
            written: theirs[index] as unknown,
          };
          return partDifferences(each, spec, true);
        })
      : [difference(at('response').path, responses, theirs)];
  return [...partDifferences(at('request'), spec, true), ...ofResponses];
}

export function interactionDifferences(pair: Pair<Fields>, spec: Spec): Difference[] {
  const { path, expected, written } = pair;
  const normalize = (interaction: Fields): Fields => ({
    ...(spec === 'v4' && normalizeV4(interaction, expected)),
    ...normalizeStates(interaction, spec, !('request' in expected)),
  });
  return [...treeDifferences(path, normalize(expected), normalize(written)), ...partsDifferences(pair, spec)];
}
