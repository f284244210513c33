// Compares one interaction of the suite's file with one of a written pact. Unknown attributes do not count.
import { below } from '../../pact/file/pointer';
import { atLeast, type Spec } from '../../pact/spec';
import { bareBodyDifferences, wrappedBodyDifferences } from './body';
import { plainGenerators, plainRules } from './categories';
import { plainHeaders, plainMediaType, plainQuery } from './http';
import {
  child,
  difference,
  isFields,
  respelled,
  treeDifferences,
  unlessEmpty,
  type Difference,
  type Fields,
} from './tree';

function plainHttp(part: Fields, spec: Spec): Fields {
  const { method, path, status } = part;
  return {
    method: typeof method === 'string' ? method.toUpperCase() : method,
    path,
    status,
    query: plainQuery(part.query, spec),
    headers: plainHeaders(part.headers, spec),
  };
}

/** In V4 the contents may be alone in stating their type. */
function plainMetadata(message: Fields, spec: Spec): unknown {
  const stated = (spec === 'v3' ? message.metaData : undefined) ?? message.metadata ?? {};
  if (!isFields(stated)) return stated;
  const isType = (key: string): boolean => /^content-?type$/i.test(key);
  const ofContents = spec === 'v4' ? [child(message.contents, 'contentType')] : [];
  const [type] = [
    ...Object.keys(stated)
      .filter(isType)
      .map((key) => stated[key]),
    ...ofContents,
  ];
  const others = Object.entries(stated).filter(([key]) => !isType(key));
  return { ...Object.fromEntries(others), contentType: plainMediaType(type) };
}

function typeOf(plain: Fields): string | null {
  const stated =
    child(plain.headers, 'content-type') ?? child(plain.metadata ?? plain.metaData, 'contentType');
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
  const plain = (part: Fields): Fields => ({
    ...(isMessage ? { [metadataName]: plainMetadata(part, spec) } : plainHttp(part, spec)),
    matchingRules: plainRules(part.matchingRules, { spec, isMessage, query: part.query }),
    generators: plainGenerators(part.generators, { spec, isMessage, query: part.query }),
  });
  const ours = plain(expected);
  const name = isMessage ? 'contents' : 'body';
  const bodies = {
    path: below(path, name),
    expected: expected[name],
    written: written[name],
    type: typeOf(ours),
  };
  return [
    ...treeDifferences(path, ours, plain(written)),
    ...(spec === 'v4' ? wrappedBodyDifferences : bareBodyDifferences)(bodies),
  ];
}

function plainStates({ providerState, providerStates }: Fields, spec: Spec, isMessage: boolean): Fields {
  const named = providerState === '' ? undefined : (providerState ?? undefined);
  if (!atLeast(spec, 'v3')) return { providerState: named };
  // The V3 text's message still has the one state of V2.
  const states = providerStates ?? (spec === 'v3' && isMessage && named ? [{ name: named }] : undefined);
  const plain = (state: unknown): unknown =>
    isFields(state) ? { name: state.name, params: unlessEmpty(state.params) } : state;
  return { providerStates: unlessEmpty(Array.isArray(states) ? states.map(plain) : states) };
}

/** A library may make up a key, and name the test, where the contract does not. */
function plainV4(interaction: Fields, contract: Fields): Fields {
  const { type, key, pending, comments } = interaction;
  return {
    type,
    key: contract.key === undefined ? undefined : key,
    pending: pending ?? false,
    comments: respelled(comments, (name, value) => {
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
  const plain = (interaction: Fields): Fields => ({
    ...(spec === 'v4' && plainV4(interaction, expected)),
    ...plainStates(interaction, spec, !('request' in expected)),
  });
  return [...treeDifferences(path, plain(expected), plain(written)), ...partsDifferences(pair, spec)];
}
