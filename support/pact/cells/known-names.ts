// Finds misspelt names in matching rules and generators. A library ignores what it does not know, so a
// misspelling would quietly change what a scenario tests.
import { suggestion } from '../../base/text/nearest';
import { excerpt } from '../../base/text/wording';
import { isJsonObject } from './json';

export interface UnknownName {
  name: string;
  message: string;
}

/** Each rule's attributes, from the V3 and V4 texts. Their examples also put a format under the rule's name. */
const RULES: Record<string, string[]> = {
  equality: [],
  regex: ['regex'],
  type: ['min', 'max'],
  include: ['value'],
  integer: [],
  decimal: [],
  number: [],
  datetime: ['format', 'datetime', 'timestamp'],
  timestamp: ['format', 'timestamp'],
  time: ['format', 'time'],
  date: ['format', 'date'],
  null: [],
  boolean: [],
  contentType: ['value'],
  values: [],
  arrayContains: ['variants'],
  statusCode: ['status'],
  notEmpty: [],
  semver: [],
  eachKey: ['rules', 'value'],
  eachValue: ['rules', 'value'],
};

const GENERATORS: Record<string, string[]> = {
  RandomInt: ['min', 'max'],
  RandomDecimal: ['digits'],
  RandomHexadecimal: ['digits'],
  RandomString: ['size'],
  Regex: ['regex'],
  Uuid: ['format'],
  Date: ['format', 'expression'],
  Time: ['format', 'expression'],
  DateTime: ['format', 'expression'],
  RandomBoolean: [],
  ProviderState: ['expression', 'dataType'],
  MockServerURL: ['regex', 'example'],
};

const STATUS_CLASSES = ['info', 'success', 'redirect', 'clientError', 'serverError', 'nonError', 'error'];
const UUID_FORMATS = ['simple', 'lower-case-hyphenated', 'upper-case-hyphenated', 'URN'];
const DATA_TYPES = ['RAW', 'STRING', 'INTEGER', 'DECIMAL', 'FLOAT', 'BOOLEAN'];

export const membersOf = (node: unknown): unknown[] =>
  typeof node === 'object' && node ? Object.values(node) : [];

/** Reports `value` unless it is absent or one of `known`. `what` completes "… is no". */
export function unlessKnown(value: unknown, known: string[], what: string): UnknownName[] {
  if (value === undefined || known.includes(value as string)) return [];
  const name = excerpt(typeof value === 'string' ? value : JSON.stringify(value));
  return [{ name, message: `"${name}" is no ${what}.${suggestion(name, known)}` }];
}

const unknownKeys = (node: object, known: string[], owner: string): UnknownName[] =>
  Object.keys(node).flatMap((key) => unlessKnown(key, known, `attribute of ${owner}`));

/** Checks the kind that `node[kindKey]` names, and then its attributes. */
function unknownInKind(
  node: Record<string, unknown>,
  kindKey: string,
  kinds: Record<string, string[]>,
  what: string,
): UnknownName[] {
  const kind = node[kindKey];
  if (kind === undefined) {
    const misspelt = unknownKeys(node, [kindKey, ...new Set(Object.values(kinds).flat())], `a ${what}`);
    return misspelt.length ? misspelt : [{ name: kindKey, message: `A ${what} needs "${kindKey}".` }];
  }
  const unknown = unlessKnown(kind, Object.keys(kinds), what);
  if (unknown.length) return unknown;
  return unknownKeys(node, [kindKey, ...(kinds[kind as string] ?? [])], `the ${what} "${kind as string}"`);
}

/** The examples in the spec texts leave `match` out where another attribute implies it. */
export function impliedMatch(rule: Record<string, unknown>): string | undefined {
  if ('min' in rule || 'max' in rule) return 'type';
  return ['regex', 'date', 'time', 'datetime', 'timestamp'].find((name) => name in rule);
}

function unknownInVariant(variant: unknown): UnknownName[] {
  if (!isJsonObject(variant)) return [];
  return [
    ...unknownKeys(variant, ['index', 'rules', 'generators'], 'a variant'),
    ...membersOf(variant.rules).flatMap(unknownInRuleList),
    ...membersOf(variant.generators).flatMap(unknownInGenerator),
  ];
}

export function unknownInRule(rule: unknown): UnknownName[] {
  if (!isJsonObject(rule)) return [];
  return [
    ...unknownInKind({ match: impliedMatch(rule), ...rule }, 'match', RULES, 'matching rule'),
    ...(typeof rule.status === 'string' ? unlessKnown(rule.status, STATUS_CLASSES, 'class of statuses') : []),
    ...membersOf(rule.rules).flatMap(unknownInRule),
    ...membersOf(rule.variants).flatMap(unknownInVariant),
  ];
}

export function unknownInRuleList(list: unknown): UnknownName[] {
  if (!isJsonObject(list)) return [];
  return [
    ...unknownKeys(list, ['matchers', 'combine'], 'a list of rules'),
    ...unlessKnown(list.combine, ['AND', 'OR'], 'value of "combine"'),
    ...membersOf(list.matchers).flatMap(unknownInRule),
  ];
}

export function unknownInGenerator(generator: unknown): UnknownName[] {
  if (!isJsonObject(generator)) return [];
  return [
    ...unknownInKind(generator, 'type', GENERATORS, 'generator'),
    ...(generator.type === 'Uuid' ? unlessKnown(generator.format, UUID_FORMATS, 'format of a Uuid') : []),
    ...unlessKnown(generator.dataType, DATA_TYPES, 'dataType'),
  ];
}
