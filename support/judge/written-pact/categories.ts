// One spelling for the places under which a part's rules and generators stand.
import { parseQuery } from '../../pact/cells/query';
import { atLeast, type Spec } from '../../pact/spec';
import { sameJson } from '../expectations/same-body';
import { plainGenerator, plainMatcher, plainPath, plainRuleList } from './rules';
import { child, respelled } from './tree';

interface Place {
  spec: Spec;
  isMessage: boolean;
  /** The part's query, as written. */
  query: unknown;
}

function byCategory(
  node: unknown,
  { spec, isMessage }: Place,
  plain: (value: unknown) => unknown,
  bodyKey: (key: string) => string,
): unknown {
  return respelled(node, (stated, value) => {
    const category = stated === 'content' && isMessage && spec === 'v4' ? 'body' : stated;
    if (category === 'path' || category === 'status') return [category, plain(value)];
    const keyOf = (key: string): string => {
      if (category === 'body') return bodyKey(key);
      return category === 'header' ? key.toLowerCase() : key;
    };
    return [category, respelled(value, (key, each) => [keyOf(key), plain(each)])];
  });
}

/** The V2 text says `$.header` in passing, but the official cases say `$.headers`, and they win. */
function plainV2Key(key: string, query: unknown): string {
  const path = plainPath(key);
  if (path.startsWith('$.headers')) return path.toLowerCase();
  // A rule on the first value of a name that has only one is a rule on that name.
  const names = Object.entries(typeof query === 'string' ? parseQuery(query) : {})
    .filter(([, values]) => values.length === 1)
    .map(([name]) => plainPath(`$.query['${name}']`));
  return names.find((name) => path === `${name}[0]`) ?? path;
}

function plainV2Rules(rules: unknown, query: unknown): unknown {
  const plain = respelled(rules, (key, matcher) => [plainV2Key(key, query), plainMatcher(matcher)]);
  // Ruby spells out, as `[*].*`, that an array's type rule cascades to what its items hold.
  const onlyRepeats = (key: string, matcher: unknown): boolean =>
    key.endsWith('[*].*') &&
    sameJson(matcher, { match: 'type' }) &&
    child(child(plain, key.slice(0, -'[*].*'.length)), 'match') === 'type';
  return respelled(plain, (key, matcher) => [key, onlyRepeats(key, matcher) ? undefined : matcher]);
}

export function plainRules(rules: unknown, place: Place): unknown {
  if (atLeast(place.spec, 'v3')) return byCategory(rules, place, plainRuleList, plainPath);
  return plainV2Rules(rules, place.query);
}

export function plainGenerators(generators: unknown, place: Place): unknown {
  // The V4 text's message has a generator under the key "a", for `$.a`.
  return byCategory(generators, place, plainGenerator, (key) =>
    plainPath(key.startsWith('$') ? key : `$.${key}`),
  );
}
