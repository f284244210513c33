// One spelling for matching rules and generators that mean the same. What is malformed stays as it is.
import { isNumber, LosslessNumber, stringify } from 'lossless-json';
import { impliedMatch } from '../../pact/cells/known-names';
import { child, isFields, respelled, unlessEmpty } from './tree';

const STEP = /\.([^.[\]\s'"]+)|\['([^']*)'\]|\[(\d+|\*)\]/gy;
const TIME_MATCHERS = ['date', 'time', 'datetime', 'timestamp'];

/** The steps of a path, as `.name` where the name is plain and `['name']` where it is not. */
function stepsOf(path: string): string[] | undefined {
  const found = [...path.slice(1).matchAll(STEP)];
  if (`$${found.map(([text]) => text).join('')}` !== path) return undefined;
  return found.map(([text, dotted, quoted]) => {
    const name = dotted ?? quoted;
    if (name === undefined || dotted === '*') return text;
    return /^[A-Za-z_][\w-]*$/.test(name) ? `.${name}` : `['${name}']`;
  });
}

export function plainPath(path: string): string {
  const steps = stepsOf(path);
  return steps ? `$${steps.join('')}` : path;
}

function plainVariant(variant: unknown): unknown {
  if (!isFields(variant)) return variant;
  return {
    index: variant.index,
    rules: respelled(variant.rules, (path, list) => [plainPath(path), plainRuleList(list)]),
    generators: respelled(variant.generators, (path, each) => [plainPath(path), plainGenerator(each)]),
  };
}

export function plainMatcher(matcher: unknown): unknown {
  if (!isFields(matcher)) return matcher;
  const stated = matcher.match ?? impliedMatch(matcher);
  const match = stated === 'timestamp' ? 'datetime' : stated;
  return respelled({ ...matcher, match }, (name, value) => {
    if (TIME_MATCHERS.includes(name)) return ['format', value];
    if ((name === 'min' || name === 'max') && typeof value === 'string' && isNumber(value)) {
      return [name, new LosslessNumber(value)];
    }
    // This `value` is an example for the reader; the body holds the one that counts.
    if (name === 'value' && (match === 'eachKey' || match === 'eachValue')) return [name, undefined];
    // Ruby escapes each slash of a pattern, which changes nothing.
    if (name === 'regex' && typeof value === 'string') {
      return [name, value.replace(/\\./gs, (escape) => (escape === '\\/' ? '/' : escape))];
    }
    if (name === 'rules' && Array.isArray(value)) return [name, plainMatchers(value)];
    if (name === 'variants' && Array.isArray(value)) return [name, value.map(plainVariant)];
    return [name, value ?? undefined];
  });
}

/** In a fixed order, since neither AND nor OR depends on it. */
function plainMatchers(matchers: unknown[]): unknown[] {
  const rank = (matcher: unknown): string =>
    stringify(isFields(matcher) ? Object.entries(matcher).sort(([a], [b]) => (a < b ? -1 : 1)) : matcher) ??
    '';
  return matchers
    .map(plainMatcher)
    .map((matcher) => ({ matcher, rank: rank(matcher) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ matcher }) => matcher);
}

export function plainRuleList(list: unknown): unknown {
  const matchers = child(list, 'matchers');
  if (!Array.isArray(matchers)) return unlessEmpty(list);
  if (matchers.length === 0) return undefined;
  const combine = child(list, 'combine') ?? 'AND';
  return {
    combine: combine === 'OR' && matchers.length === 1 ? 'AND' : combine,
    matchers: plainMatchers(matchers),
  };
}

export function plainGenerator(generator: unknown): unknown {
  // RAW, the default, leaves a provider state's value as it is.
  return respelled(generator, (name, value) => [
    name,
    name === 'dataType' && value === 'RAW' ? undefined : (value ?? undefined),
  ]);
}
