// Faults in the rules that V3 brought.
import { falsePass, fault, HTTP, JUDGES, MOCK, type Sabotage } from '../fault';
import type { Json } from '../proxy/json';
import { ANYTHING, lostRule, matching, narrowed, regex, widened } from '../rule-edits';

const readAs = (kind: string, other: Json) => matching(kind, () => other);
const literal = (text: unknown) => String(text).replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
const onlyTheShape = (kind: string) =>
  matching(kind, ({ format }) =>
    regex(
      `^${literal(format)
        .replaceAll("'", '')
        .replace(/[yMdHms]/g, '[0-9]')
        .replace('XXX', '(Z|[-+][0-9:]+)')}$`,
    ),
  );
const combining = (from: string, combine: 'AND' | 'OR'): Sabotage => ({
  rules: (list) => void (list.combine === from && list.matchers.length > 1 && (list.combine = combine)),
});
const DATES = 'rule-date* rule-time*';
const COMBINED = 'rule-and rule-or*';

export const v3Rules = [
  ...['integer', 'decimal', 'number', 'boolean', 'include'].map((kind) => lostRule(kind, `rule-${kind}*`)),
  ...['date', 'time', 'datetime'].map((kind) => lostRule(kind, DATES)),
  lostRule('null', 'rule-null* rule-or*'),
  fault(
    'the values rule is dropped',
    JUDGES,
    'rule-values*',
    matching('values', () => undefined),
  ),
  falsePass(
    'the values rule does not look at the values',
    JUDGES,
    'rule-values*',
    readAs('values', { match: 'eachValue', rules: [ANYTHING] }),
  ),
  falsePass(
    'the equality rule is dropped',
    JUDGES,
    'rule-equality*',
    matching('equality', () => undefined),
  ),
  fault(
    'the contentType rule is dropped',
    JUDGES,
    'rule-content-type*',
    matching('contentType', () => undefined),
  ),
  falsePass('the contentType rule trusts the stated type', JUDGES, 'rule-content-type*', {
    incoming(actual, { matchers, bytes }) {
      if (matchers.some(({ match }) => match === 'contentType')) actual.bytes = bytes;
    },
  }),
  falsePass('integer is read as number', JUDGES, 'rule-integer*', readAs('integer', { match: 'number' })),
  falsePass('decimal is read as number', JUDGES, 'rule-decimal*', readAs('decimal', { match: 'number' })),
  falsePass(
    'integer accepts a JSON string of digits',
    JUDGES,
    'rule-integer*',
    widened('integer', regex('^[0-9]+$')),
  ),
  falsePass(
    'decimal accepts a JSON string of digits',
    JUDGES,
    'rule-decimal*',
    widened('decimal', regex('^[0-9]+[.][0-9]+$')),
  ),
  falsePass(
    'number accepts a JSON string of digits',
    JUDGES,
    'rule-number*',
    widened('number', regex('^[0-9.]+$')),
  ),
  falsePass('integer accepts null', JUDGES, 'rule-integer*', widened('integer', { match: 'null' })),
  fault('integer refuses a negative number', JUDGES, 'rule-integer*', narrowed('integer', regex('^[^-].*'))),
  falsePass(
    'integer accepts any text in a query or header',
    HTTP,
    'rule-typed-*',
    readAs('integer', { match: 'type' }),
  ),
  falsePass('boolean accepts 0 and 1', JUDGES, 'rule-boolean*', widened('boolean', regex('^[01]$'))),
  falsePass(
    'include has no letter case',
    JUDGES,
    'rule-include*',
    matching('include', ({ value }) => regex(`(?i).*${literal(value)}.*`)),
  ),
  falsePass(
    'include is read as a regex',
    JUDGES,
    'rule-include*',
    matching('include', ({ value }) => regex(`.*${value}.*`)),
  ),
  fault(
    'include looks only at the start',
    JUDGES,
    'rule-include*',
    matching('include', ({ value }) => regex(`^${literal(value)}.*`)),
  ),
  ...['date', 'time', 'datetime'].map((kind) =>
    falsePass(`a ${kind} need only have the right digits`, JUDGES, DATES, onlyTheShape(kind)),
  ),
  fault(
    "a date's format is ignored",
    JUDGES,
    DATES,
    matching('date', () => ({ match: 'date', format: 'yyyy-MM-dd' })),
  ),
  falsePass('AND is read as OR', JUDGES, COMBINED, combining('AND', 'OR')),
  fault('OR is read as AND', JUDGES, COMBINED, combining('OR', 'AND')),
  falsePass('only the first rule of a list counts', JUDGES, COMBINED, {
    rules: ({ matchers }) => void matchers.splice(1),
  }),
  falsePass('only the last rule of a list counts', JUDGES, COMBINED, {
    rules: ({ matchers }) => void matchers.splice(0, matchers.length - 1),
  }),
  falsePass('AND is read as OR on a header', HTTP, 'rule-combined-header', combining('AND', 'OR')),
  falsePass('AND is read as OR on a query parameter', MOCK, 'rule-combined-query', combining('AND', 'OR')),
  falsePass('AND is read as OR on the path', MOCK, 'rule-combined-path', combining('AND', 'OR')),
  fault('a rule on a form field is dropped', HTTP, 'rule-form-*', {
    rules: (list) => void (list.matchers = []),
  }),
  falsePass('a rule on a form field accepts anything', HTTP, 'rule-form-*', {
    rules: (list) => void (list.matchers = [ANYTHING]),
  }),
  falsePass('a rule on a text body accepts anything', HTTP, 'rule-text*', {
    rules: (list) => void (list.matchers = [ANYTHING]),
  }),
];
