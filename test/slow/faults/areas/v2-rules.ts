// Faults in the rules of V2, and in the places and paths where rules stand.
import type { RuleList } from '../../../../support/pact/interaction';
import type { Role } from '../../../../support/pact/spec';
import { headerValues } from '../../../../support/pact/transfer';
import { editJson, pathOf, queryOf, setHeader, setTarget } from '../edits';
import { falsePass, fault, HTTP, JUDGES, MESSAGE_VERIFIER, MOCK, type Place, type Sabotage } from '../fault';
import { mapDeep, type Json } from '../proxy/json';
import { ANYTHING, lostRule, matching, regex } from '../rule-edits';

const at = (where: (place: Place, all: Place[]) => boolean, matchers: Json[]): Sabotage => ({
  rules: (list: RuleList, place, all) => void (where(place, all) && (list.matchers = matchers)),
});

const lostPlace = (what: string, roles: Role[], scenarios: string, where: (place: Place) => boolean) => [
  ...fault(`a rule on ${what} is dropped`, roles, scenarios, at(where, [])),
  ...falsePass(`a rule on ${what} accepts anything`, roles, scenarios, at(where, [ANYTHING])),
];

const inCategory = (wanted: string) => (place: Place) => place.category === wanted;
const named = (pattern: RegExp) => (place: Place) => pattern.test(place.name);

const bound = (name: 'min' | 'max', change: (bound: number) => number | undefined): Sabotage => ({
  rules({ matchers }) {
    for (const matcher of matchers) if (name in matcher) matcher[name] = change(Number(matcher[name]));
  },
});

const pattern = (change: (pattern: string) => string) =>
  matching('regex', (each) => regex(change(String(each.regex))));
const SIZES = 'rule-min* rule-max* rule-size-*';

export const v2Rules = [
  lostRule('regex', 'rule-regex*'),
  lostRule('type', 'rule-type*'),
  lostPlace('the path', MOCK, 'v2:rule-regex-path*', inCategory('path')),
  lostPlace('a query parameter', MOCK, 'v2:rule-*-query*', inCategory('query')),
  lostPlace('a header', HTTP, 'v2:rule-regex-header*', inCategory('header')),
  lostPlace('the body', HTTP, 'v2:rule-regex', inCategory('body')),
  lostPlace('a metadata value', MESSAGE_VERIFIER, 'rule-metadata*', inCategory('metadata')),
  falsePass(
    'a regex loses its first anchor',
    JUDGES,
    'rule-regex*',
    pattern((text) => text.replace(/^\^/, '.*')),
  ),
  falsePass(
    'a regex loses its last anchor',
    JUDGES,
    'rule-regex*',
    pattern((text) => text.replace(/\$$/, '.*')),
  ),
  falsePass(
    'a regex has no letter case',
    JUDGES,
    'rule-regex*',
    pattern((text) => `(?i)${text}`),
  ),
  falsePass(
    'a regex accepts an empty string',
    JUDGES,
    'rule-regex*',
    pattern((text) => `(?:${text})|^$`),
  ),
  falsePass(
    'a regex is read as a type rule',
    JUDGES,
    'rule-regex*',
    matching('regex', () => ({ match: 'type' })),
  ),
  falsePass(
    'min is one too low',
    JUDGES,
    SIZES,
    bound('min', (min) => Math.max(min - 1, 0)),
  ),
  falsePass(
    'max is one too high',
    JUDGES,
    SIZES,
    bound('max', (max) => max + 1),
  ),
  fault(
    'min is one too high',
    JUDGES,
    SIZES,
    bound('min', (min) => min + 1),
  ),
  fault(
    'max is one too low',
    JUDGES,
    SIZES,
    bound('max', (max) => Math.max(max - 1, 0)),
  ),
  falsePass(
    'min is lost beside max',
    JUDGES,
    'rule-min-max',
    matching('type', (each) => ('max' in each ? { ...each, min: 0 } : each)),
  ),
  falsePass(
    'max is lost beside min',
    JUDGES,
    'rule-min-max',
    matching('type', (each) => ('min' in each ? { ...each, max: 999 } : each)),
  ),
  falsePass('a rule is tried only on the first item of an array', JUDGES, 'rule-type-array rule-min', {
    incoming: (actual) =>
      editJson(actual, (body) =>
        mapDeep(body, (value) => (Array.isArray(value) ? value.map(() => value[0]) : value)),
      ),
  }),
  falsePass('a rule is tried only on the first value of a query parameter', MOCK, 'rule-*-query-repeated', {
    incoming(actual) {
      const query = new URLSearchParams(queryOf(actual));
      setTarget(
        actual,
        pathOf(actual),
        String(
          new URLSearchParams([...query.keys()].map((name): [string, string] => [name, query.get(name)!])),
        ),
      );
    },
  }),
  falsePass('a rule is tried only on the first line of a header', HTTP, 'rule-regex-header-*', {
    incoming(actual, example) {
      for (const [name] of example.headers)
        setHeader(
          actual,
          name,
          headerValues(actual.headers, name).map((_, __, [first]) => first!),
        );
    },
  }),
];

const moved = (from: RegExp, to: string): Sabotage => ({ rulePath: (path) => path.replace(from, to) });
const stars = ({ name }: Place) => name.split('*').length;

export const rulePaths = [
  lostPlace('the root', JUDGES, 'rule-path-root', named(/^\$$/)),
  lostPlace('a path with [*]', JUDGES, 'rule-path-star-*', named(/\[\*\]/)),
  lostPlace('a path with .*', JUDGES, 'rule-path-star-*', named(/\.\*/)),
  lostPlace('a path with an index', JUDGES, 'rule-path-index', named(/\[\d+\]/)),
  lostPlace('a key in brackets', JUDGES, 'rule-path-odd-key rule-path-lookalike', named(/\['/)),
  lostPlace('an XML attribute', HTTP, 'rule-xml-*', named(/@/)),
  lostPlace('XML text', HTTP, 'rule-xml-*', named(/#text/)),
  falsePass('an index stands for every item', JUDGES, 'rule-path-*', moved(/\[\d+\]/g, '[*]')),
  fault('[*] stands for the first item', JUDGES, 'rule-path-*', moved(/\[\*\]/g, '[0]')),
  falsePass(
    'a rule on a key holds for its siblings too',
    JUDGES,
    'rule-path-* rule-regex rule-type',
    moved(/\.\w+$/, '.*'),
  ),
  falsePass(
    'a path with more stars beats a weightier one',
    JUDGES,
    'rule-path-*',
    at((place, all) => all.some((other) => stars(other) > stars(place)), []),
  ),
  falsePass(
    "a parent's rule beats its child's",
    JUDGES,
    'rule-path-*',
    at(
      ({ name }, all) => all.some((other) => ['.', '['].some((step) => name.startsWith(other.name + step))),
      [],
    ),
  ),
];
