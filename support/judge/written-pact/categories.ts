// Normalizes the categories and keys of matching rules and generators, so that equivalent ones compare equal.
import { parseQuery } from '../../pact/cells/query';
import { atLeast, type Spec } from '../../pact/spec';
import { sameJson } from '../expectations/same-body';
import { normalizeGenerator, normalizeMatcher, normalizePath, normalizeRuleList } from './rules';
import { child, mapEntries } from './tree';

interface Place {
  spec: Spec;
  isMessage: boolean;
  /** The part's query, as written. */
  query: unknown;
}

function byCategory(
  node: unknown,
  { spec, isMessage }: Place,
  normalize: (value: unknown) => unknown,
  bodyKey: (key: string) => string,
): unknown {
  return mapEntries(node, (stated, value) => {
    const category = stated === 'content' && isMessage && spec === 'v4' ? 'body' : stated;
    if (category === 'path' || category === 'status') return [category, normalize(value)];
    const keyOf = (key: string): string => {
      if (category === 'body') return bodyKey(key);
      return category === 'header' ? key.toLowerCase() : key;
    };
    return [category, mapEntries(value, (key, each) => [keyOf(key), normalize(each)])];
  });
}

/** The V2 text says `$.header` in passing, but the official cases say `$.headers`, and they win. */
function normalizeV2Key(key: string, query: unknown): string {
  const path = normalizePath(key);
  if (path.startsWith('$.headers')) return path.toLowerCase();
  // A rule on the first value of a name that has only one is a rule on that name.
  const names = Object.entries(typeof query === 'string' ? parseQuery(query) : {})
    .filter(([, values]) => values.length === 1)
    .map(([name]) => normalizePath(`$.query['${name}']`));
  return names.find((name) => path === `${name}[0]`) ?? path;
}

function normalizeV2Rules(rules: unknown, query: unknown): unknown {
  const normalized = mapEntries(rules, (key, matcher) => [
    normalizeV2Key(key, query),
    normalizeMatcher(matcher),
  ]);
  // pact-ruby adds a `[*].*` type rule below an array's type rule. The array's rule implies it, so drop it.
  const onlyRepeats = (key: string, matcher: unknown): boolean =>
    key.endsWith('[*].*') &&
    sameJson(matcher, { match: 'type' }) &&
    child(child(normalized, key.slice(0, -'[*].*'.length)), 'match') === 'type';
  return mapEntries(normalized, (key, matcher) => [key, onlyRepeats(key, matcher) ? undefined : matcher]);
}

export function normalizeRules(rules: unknown, place: Place): unknown {
  if (atLeast(place.spec, 'v3')) return byCategory(rules, place, normalizeRuleList, normalizePath);
  return normalizeV2Rules(rules, place.query);
}

export function normalizeGenerators(generators: unknown, place: Place): unknown {
  // The V4 spec's example of a message has a generator under the key "a", meaning `$.a`.
  return byCategory(generators, place, normalizeGenerator, (key) =>
    normalizePath(key.startsWith('$') ? key : `$.${key}`),
  );
}
