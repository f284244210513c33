import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { blankObservation } from '../../../support/check/observation';
import { loadVocabulary } from '../../../support/commands/sources';
import { judge } from '../../../support/judge/judge';
import { compileFeatures } from '../../../support/sources/features/compile';
import { linkedProject } from '../../docs/example';
import { checksOf, feature, PLAYED, TAGS, table } from '../../sources/features/compile';

/** `list` is on line 2 of its module. */
function compile(list: string, steps: string, tags = TAGS, others = {}) {
  const project = linkedProject({
    'steps.js': `const { step, tableStep, docStringStep } = require('pact-conformance/steps');\nmodule.exports = [${list}];`,
    'features/a.feature': feature(steps, tags),
    ...others,
  });
  return compileFeatures(loadVocabulary({ steps: join(project, 'steps.js') }), join(project, 'features'));
}

test("a step with values, a table or a doc string makes the script that the suite's steps make", () => {
  const tags = `${TAGS} @http-provider`;
  const list = `
    tableStep('a boat of {int} with', (s, n, rows) => s.step('the contract expects', [{ Headers: 'A: ' + n + rows.pop().name }])),
    docStringStep('it says', (s, text) => s.step('the expected body is', text)),
    step('it replies from {string}', (s, name) => s.step('the given body is', String(s.file(name))))`;
  const body = '"""application/json\n{"a": 1}\n"""';
  const { checks, problems } = compile(
    list,
    `Given a boat of 3 with\n${table({ Name: 'oars' })}\nAnd it says\n${body}\nAnd it replies from "a.txt"\n${PLAYED}`,
    tags,
    { 'fixtures/a.txt': 'ahoy' },
  );
  assert.deepEqual(problems, []);
  const plain = `Given the contract expects\n${table({ headers: 'A: 3oars' })}\nAnd the expected body is\n${body}
    And the given body is\n"""\nahoy\n"""\n${PLAYED}`;
  assert.deepEqual(
    checks.map(({ script }) => script.tests),
    checksOf(plain, tags).map(({ script }) => script.tests),
  );
});

test('a step can ask for a capability', () => {
  const { checks } = compile("step('mine', (s) => s.needs('cors'))", `Given mine\n${PLAYED}`);
  assert.deepEqual([...checks[0].script.needs], ['cors']);
});

test('a step that goes wrong is a lint problem, which names the feature, the module and the cause', () => {
  const rows: [string, RegExp][] = [
    ['() => { throw new Error("no berth") }', /steps\.js:2: the step "mine" failed: no berth$/],
    ['() => { throw "no berth" }', /steps\.js: the step "mine" failed: no berth$/],
    ['async () => { throw new Error("late") }', /the step "mine" is async/],
    ['() => process.exit(3)', /failed: it calls process\.exit/],
    ['(s) => s.step("mine")', /a\.feature:4: [^:]*: the step "mine" applies itself without end\.$/],
    ['(s) => s.step("it is acepted")', /failed: "it is acepted" is no step/],
    ['(s) => s.step("the contract expects")', /failed: This step needs a table/],
    ['(s) => s.step("the contract expects", { body: "a" })', /A table is a list of rows/],
    ['(s) => s.step("the contract expects", [["body"], ["a"]])', /A table is a list of rows/],
    ['(s) => s.step("the contract expects", [{ body: { a: 1 } }])', /"body" must be text.*\{ a: 1 \}/],
    ['(s) => s.needs("corz")', /"corz" is no capability\. Did you mean "cors"/],
    ['(s) => s.file("gone.txt")', /failed: .*gone\.txt/],
    ['(s) => s.expect(() => {})', /expect\(\) takes a text/],
  ];
  for (const [run, cause] of rows) {
    const { problems } = compile(`step('mine', ${run})`, `Given mine\n${PLAYED}`);
    assert.equal(problems.length, 1, run);
    assert.match(problems[0], /a\.feature:4: .*steps\.js/);
    assert.match(problems[0], cause);
  }
});

function judged(fault: string) {
  const { checks } = compile(`step('mine', (s) => s.expect('calm', ${fault}))`, `${PLAYED}\nAnd mine`);
  return judge(checks[0].script, 'must', [[{ ...blankObservation('v3'), ok: true }]]);
}

test('an expectation fails its check by a text or by an assertion', () => {
  const failed = { outcome: 'failed', expected: 'calm', got: 'a gale on v3' };
  assert.deepEqual(judged('() => {}'), { outcome: 'passed' });
  assert.deepEqual(judged('({ spec }) => `a gale on ${spec}`'), failed);
  assert.deepEqual(judged('() => require("node:assert").fail("a gale on v3")'), failed);
});

test('an expectation that is itself at fault neither passes nor fails the implementation', () => {
  const rows: [string, RegExp][] = [
    [
      '(seen) => seen.produced[0].status',
      /steps\.js:2: the step "mine" \(on v3, as http-consumer\) .* threw/,
    ],
    ['() => process.exit(3)', /threw: it calls process\.exit/],
    ['() => false', /returned false/],
    ['() => true', /returned true/],
    ['() => ""', /returned an empty text/],
    ['async () => { throw new Error("late") }', /returned a promise/],
    ['() => s.step("it is rejected")', /cannot be changed after its step has returned/],
  ];
  for (const [fault, message] of rows) assert.throws(() => judged(fault), { name: 'InputError', message });
});
