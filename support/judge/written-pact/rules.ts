// Normalizes matching rules and generators, so that equivalent ones compare equal. Malformed ones are kept.
import { isNumber, LosslessNumber, stringify } from 'lossless-json';
import { impliedMatch } from '../../pact/cells/known-names';
import { pathStep } from '../../pact/file/rules';
import { child, isFields, mapEntries, unlessEmpty } from './tree';

const STEP = /\.([^.[\]\s'"]+)|\['([^']*)'\]|\[(\d+|\*)\]/gy;
const TIME_MATCHERS = ['date', 'time', 'datetime', 'timestamp'];

/** Writes each step of a path in one way, so that `$['a']` and `$.a` compare equal. */
export function normalizePath(path: string): string {
  if (!path.startsWith('$') || path.slice(1).replace(STEP, '')) return path;
  const normalize = (step: string, dotted?: string, quoted?: string): string => {
    const name = dotted ?? quoted;
    return name === undefined || dotted === '*' ? step : pathStep(name);
  };
  return `$${path.slice(1).replace(STEP, normalize)}`;
}

function normalizeVariant(variant: unknown): unknown {
  if (!isFields(variant)) return variant;
  return {
    index: variant.index,
    rules: mapEntries(variant.rules, (path, list) => [normalizePath(path), normalizeRuleList(list)]),
    generators: mapEntries(variant.generators, (path, each) => [
      normalizePath(path),
      normalizeGenerator(each),
    ]),
  };
}

export function normalizeMatcher(matcher: unknown): unknown {
  if (!isFields(matcher)) return matcher;
  const stated = matcher.match ?? impliedMatch(matcher);
  const match = stated === 'timestamp' ? 'datetime' : stated;
  return mapEntries({ ...matcher, match }, (name, value) => {
    if (TIME_MATCHERS.includes(name)) return ['format', value];
    if ((name === 'min' || name === 'max') && typeof value === 'string' && isNumber(value)) {
      return [name, new LosslessNumber(value)];
    }
    // The `value` of these two rules is only a sample, which takes no part in matching.
    if (name === 'value' && (match === 'eachKey' || match === 'eachValue')) return [name, undefined];
    // Ruby escapes each slash of a pattern, which changes nothing.
    if (name === 'regex' && typeof value === 'string') {
      return [name, value.replace(/\\./gs, (escape) => (escape === '\\/' ? '/' : escape))];
    }
    if (name === 'rules' && Array.isArray(value)) return [name, normalizeMatchers(value)];
    if (name === 'variants' && Array.isArray(value)) return [name, value.map(normalizeVariant)];
    return [name, value ?? undefined];
  });
}

/** Sorts the rules, since their order matters to neither AND nor OR. */
function normalizeMatchers(matchers: unknown[]): unknown[] {
  const rank = (matcher: unknown): string =>
    stringify(isFields(matcher) ? Object.entries(matcher).sort(([a], [b]) => (a < b ? -1 : 1)) : matcher) ??
    '';
  return matchers
    .map(normalizeMatcher)
    .map((matcher) => ({ matcher, rank: rank(matcher) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ matcher }) => matcher);
}

export function normalizeRuleList(list: unknown): unknown {
  const matchers = child(list, 'matchers');
  if (!Array.isArray(matchers)) return unlessEmpty(list);
  if (matchers.length === 0) return undefined;
  const combine = child(list, 'combine') ?? 'AND';
  return {
    combine: combine === 'OR' && matchers.length === 1 ? 'AND' : combine,
    matchers: normalizeMatchers(matchers),
  };
}

export function normalizeGenerator(generator: unknown): unknown {
  // RAW, the default, leaves a provider state's value as it is.
  return mapEntries(generator, (name, value) => [
    name,
    name === 'dataType' && value === 'RAW' ? undefined : (value ?? undefined),
  ]);
}
