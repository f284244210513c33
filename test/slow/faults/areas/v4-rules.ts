// Faults in the rules that V4 brought.
import { editJson } from '../edits';
import { falsePass, fault, HTTP, JUDGES, VERIFIER } from '../fault';
import { isObject, mapDeep, type Json } from '../proxy/json';
import { ANYTHING, lostRule, matching, narrowed, regex, widened } from '../rule-edits';

const CLASSES = {
  success: [200, 299],
  redirect: [300, 399],
  clientError: [400, 499],
  serverError: [500, 599],
  nonError: [100, 399],
  error: [400, 599],
};

const statusClass = (name: string, low: number, high: number) =>
  matching('statusCode', (each) =>
    each.status === name
      ? { ...each, status: Array.from({ length: high - low + 1 }, (_, at) => low + at) }
      : each,
  );
const variants = (change: (variants: Json[]) => Json[]) =>
  matching('arrayContains', (each) => ({ ...each, variants: change(each.variants as Json[]) }));
const inner = (kind: string, change: (rules: Json[]) => Json[]) =>
  matching(kind, (each) => ({ ...each, rules: change(each.rules as Json[]) }));
const CONTAINS = 'rule-array-contains*';

export const v4Rules = [
  lostRule('statusCode', 'rule-status-code*', VERIFIER),
  lostRule('notEmpty', 'rule-not-empty*'),
  lostRule('semver', 'rule-semver*'),
  lostRule('eachKey', 'rule-each-key*', JUDGES, { match: 'eachKey', rules: [ANYTHING] }),
  lostRule('eachValue', 'rule-each-value*', JUDGES, { match: 'eachValue', rules: [ANYTHING] }),
  fault(
    'the arrayContains rule is dropped',
    JUDGES,
    CONTAINS,
    matching('arrayContains', () => undefined),
  ),
  falsePass(
    'arrayContains is read as a type rule',
    JUDGES,
    CONTAINS,
    matching('arrayContains', () => ({ match: 'type' })),
  ),
  ...Object.entries(CLASSES).flatMap(([name, [low, high]]) => [
    fault(
      `the status class ${name} ends one too low`,
      VERIFIER,
      'rule-status-code',
      statusClass(name, low!, high! - 1),
    ),
    high! < 599
      ? falsePass(
          `the status class ${name} ends one too high`,
          VERIFIER,
          'rule-status-code',
          statusClass(name, low!, high! + 1),
        )
      : falsePass(
          `the status class ${name} starts one too low`,
          VERIFIER,
          'rule-status-code',
          statusClass(name, low! - 1, high!),
        ),
  ]),
  fault(
    'only the first status of a list counts',
    VERIFIER,
    'rule-status-code',
    matching('statusCode', (each) =>
      Array.isArray(each.status) ? { ...each, status: each.status.slice(0, 1) } : each,
    ),
  ),
  falsePass(
    'notEmpty is read as a type rule',
    JUDGES,
    'rule-not-empty*',
    matching('notEmpty', () => ({ match: 'type' })),
  ),
  falsePass('notEmpty accepts null', JUDGES, 'rule-not-empty*', widened('notEmpty', { match: 'null' })),
  falsePass(
    'semver accepts two numbers',
    JUDGES,
    'rule-semver*',
    widened('semver', regex('^[0-9]+[.][0-9]+$')),
  ),
  falsePass(
    'semver accepts leading zeros',
    JUDGES,
    'rule-semver*',
    widened('semver', regex('^[0-9]+[.][0-9]+[.][0-9]+$')),
  ),
  falsePass('semver accepts a leading v', JUDGES, 'rule-semver*', widened('semver', regex('^v[0-9.]+$'))),
  fault('semver refuses a pre-release', JUDGES, 'rule-semver*', narrowed('semver', regex('^[^-]*$'))),
  falsePass(
    'only the first rule of eachKey counts',
    JUDGES,
    'rule-each-key*',
    inner('eachKey', (rules) => rules.slice(0, 1)),
  ),
  falsePass(
    'only the first rule of eachValue counts',
    JUDGES,
    'rule-each-value*',
    inner('eachValue', (rules) => rules.slice(0, 1)),
  ),
  falsePass('eachKey and eachValue look only at the first entry', JUDGES, 'rule-each-key* rule-each-value*', {
    incoming: (actual) =>
      editJson(actual, (body) =>
        mapDeep(body, (value) =>
          isObject(value) ? Object.fromEntries(Object.entries(value).slice(0, 1)) : value,
        ),
      ),
  }),
  falsePass(
    'only the first variant is looked for',
    JUDGES,
    CONTAINS,
    variants((all) => all.slice(0, 1)),
  ),
  falsePass(
    'only the last variant is looked for',
    JUDGES,
    CONTAINS,
    variants((all) => all.slice(-1)),
  ),
  fault(
    "a variant's rules are dropped",
    JUDGES,
    CONTAINS,
    variants((all) => all.map((each) => ({ ...each, rules: {} }))),
  ),
  falsePass(
    'a variant is matched by type',
    JUDGES,
    CONTAINS,
    variants((all) => all.map((each) => ({ ...each, rules: { $: { matchers: [{ match: 'type' }] } } }))),
  ),
  fault(
    "a variant's index is ignored",
    HTTP,
    'rule-array-contains-index',
    variants((all) => all.map((each, index) => ({ ...each, index }))),
  ),
  falsePass(
    'a collection rule inside eachValue is read as a type rule',
    JUDGES,
    'rule-nested-*',
    inner('eachValue', (rules) =>
      rules.map((rule) => ('rules' in rule || 'variants' in rule ? { match: 'type' } : rule)),
    ),
  ),
];
