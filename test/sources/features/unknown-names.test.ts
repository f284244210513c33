import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli, oneVerdict, runReport } from '../../commands/cli';
import { compile, feature, PLAYED, table } from './compile';

const TAGS = '@id:names @must @from:v4 @http-provider @ref:v4/matching-rules';
const cell = (column: string, value: string) =>
  `Given the contract expects\n${table({ body: 'JSON: [1]', [column]: `$: ${value}` })}`;
const rule = (json: string) => cell('rules', json);
const generator = (json: string) => cell('generators', json);
const inFile = (json: string, field = 'matchingRules') =>
  `Given the pact file has ${json} at "/interactions/0/response/${field}"`;
const variant = (json: string) => rule(`{"match": "arrayContains", "variants": [${json}]}`);
const linted = (steps: string, tags = TAGS) => compile(feature(`${steps}\n${PLAYED}`, tags));

const MISSPELT: [string, string, string][] = [
  [rule('{"match": "intger"}'), 'intger', 'integer'],
  [rule('{"match": "Integer"}'), 'Integer', 'integer'],
  [rule('{"Match": "integer"}'), 'Match', 'match'],
  [rule('{"mach": "type", "min": 1}'), 'mach', 'match'],
  [rule('OR [{"match": "null"}, {"match": "regex", "regexp": "a"}]'), 'regexp', 'regex'],
  [rule('{"match": "statusCode", "status": "sucess"}'), 'sucess', 'success'],
  [rule('{"match": "eachValue", "rules": [{"match": "decmal"}]}'), 'decmal', 'decimal'],
  [variant('{"index": 0, "rule": {}}'), 'rule', 'rules'],
  [variant('{"index": 0, "rules": {"$": {"combine": "or", "matchers": []}}}'), 'or', 'OR'],
  [variant('{"index": 0, "generators": {"$": {"type": "UUID"}}}'), 'UUID', 'Uuid'],
  [generator('{"type": "RandomInteger"}'), 'RandomInteger', 'RandomInt'],
  [generator('{"Type": "Uuid"}'), 'Type', 'type'],
  [generator('{"type": "RandomDecimal", "digit": 3}'), 'digit', 'digits'],
  [generator('{"type": "Uuid", "format": "urn"}'), 'urn', 'URN'],
  [inFile('{"bdoy": {}}'), 'bdoy', 'body'],
  [inFile('{"$.bodies.a": {"match": "type"}}'), 'bodies', 'body'],
  [inFile('{"status": {"combin": "OR", "matchers": []}}'), 'combin', 'combine'],
  [inFile('{"headers": {"A": {"type": "Uuid"}}}', 'generators'), 'headers', 'header'],
  [
    'Given the pact file is\n"""\n{"messages": [{"matchingRules": {"body": {"$": {"matchers": [{"match": "typ"}]}}}}]}\n"""',
    'typ',
    'type',
  ],
];

for (const [steps, name, nearest] of MISSPELT) {
  test(`"${name}" is taken for "${nearest}", unless a tag allows it`, () => {
    const { problems, warnings, checks } = linted(steps);
    assert.deepEqual([problems, checks.length, warnings.length], [[], 1, 1]);
    assert.match(
      warnings[0],
      new RegExp(`^a.feature:[34]: "${name}" is no .*(Did you mean "${nearest}"|one of:.* ${nearest},)`),
    );
    assert.deepEqual(linted(steps, `${TAGS} @unknown:${name}`).warnings, []);
    assert.equal(linted(steps, `${TAGS} @unknown:other`).warnings.length, 1);
  });
}

test('a rule needs its kind, unless an attribute implies it', () => {
  assert.match(linted(rule('{"value": "a"}')).warnings[0], /needs "match"/);
  assert.match(linted(generator('{}')).warnings[0], /needs "type"/);
  assert.deepEqual(linted(rule('[{"min": 1}, {"regex": "a"}, {"date": "yyyy"}]')).warnings, []);
});

test('a misspelt place or combination in a cell does not parse', () => {
  const problem = (rules: string) => linted(`Given the contract expects\n${table({ rules })}`).problems[0];
  assert.match(problem('headers A: {"match": "type"}'), /^a.feature:4: .*Did you mean "header"/);
  assert.match(problem('$: ORR [{"match": "type"}]'), /^a.feature:4: .*is not an entry/);
});

test('lint fails on a misspelt name, and a run warns of it', async () => {
  const { folder } = linted(rule('{"match": "intger"}'));
  const lint = await cli(['lint', folder]);
  assert.equal(lint.code, 2);
  assert.match(lint.stderr, /a.feature:4: "intger"/);
  const run = await runReport(['--features', folder, ...oneVerdict('accepted')]);
  assert.equal(run.report.checks.length, 1);
  assert.match(run.stderr, /warning: .*a.feature:4: "intger"/);
});
