import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { isFailure, LEVELS, OUTCOMES } from '../../../support/check/outcome';
import { loadChecks } from '../../../support/commands/sources';
import { causesOf } from '../../../support/results/causes/causes';
import { check } from '../fixtures';
import { traceback } from './samples';

const SIDES = ['v2/http-consumer', 'v3/http-provider', 'v4/message-provider'];
const failing = (...evidence: object[]) =>
  evidence.map((more, index) => check(`${SIDES[index % 3]}/scenario-${index}/a`, 'failed', more));
const summaries = (checks: ReturnType<typeof check>[]) =>
  causesOf(checks).map(({ summary, checks: ids }) => `${ids.length} ${summary}`);

test('one exception is one cause, across versions, roles and messages', () => {
  const messages = [
    'Expecting value: line 1 column 1 (char 0)',
    'Extra data: line 1 column 4 (char 3)',
    'Bad escape',
  ];
  const checks = failing(...messages.map((message) => ({ got: 'rejected', output: traceback(message) })));
  assert.deepEqual(summaries(checks), ['3 JSONDecodeError in check_response']);
});

test('a general exception is told apart by its message, less the values', () => {
  const thrown = (message: string) => ({ got: `refused: TypeError: ${message}` });
  const checks = failing(
    thrown('cannot read "a" of 1'),
    thrown('cannot read "bc" of 27'),
    thrown('no rules'),
  );
  assert.deepEqual(summaries(checks), ['2 TypeError: cannot read … of …', '1 TypeError: no rules']);
});

test('one mismatch with other values is one cause', () => {
  const checks = failing(
    ...[
      "Expected 'it's 7' to be equal to '12' at $.a[0].b",
      'Expected {"a": [1, {"b": 2}]} to be equal to [3.5, true] at $',
      'Expected "say "hi"" to be equal to -4e3 at $[\'km/h\']; and a second mismatch',
      'Failed to parse the body at http://127.0.0.1:4011/a',
      'Failed to parse the body at http://127.0.0.1:5022/b',
    ].map((reason) => ({ got: `rejected: ${reason}` })),
  );
  assert.deepEqual(summaries(checks), [
    '3 Rejects a match: Expected … to be equal to … at $…',
    '2 Rejects a match: Failed to parse the body at …',
  ]);
});

test('one crash is one cause in every role, and a hang is another', () => {
  const checks = [
    'The driver exited with code 3 before it answered verify.',
    'The driver exited with code 3 before it answered mock.start.',
    'The driver timed out: it did not answer verify within --timeout.',
  ].map((got, index) => check(`${SIDES[index]}/a/b`, 'error', { got }));
  assert.deepEqual(
    causesOf(checks).map(({ checks: ids }) => ids.length),
    [2, 1],
  );
});

test('false passes with no word from the library are grouped by rule, part and body type', async () => {
  const isFaulty = (steps: string, id: string) =>
    /"match": "integer"/.test(steps) || /\/(xml-|status-)/.test(id) || /\/json-array-order\//.test(id);
  const checks = (await loadChecks({})).map(({ id, level, script, steps }) =>
    script.verdict === 'rejected' && isFaulty(steps(), id)
      ? check(id, 'failed', { level, falsePass: true, got: 'accepted', steps: steps() })
      : check(id, 'passed', { level }),
  );
  const [first, second] = causesOf(checks);
  assert.deepEqual([first!.summary, second!.summary].sort(), [
    'Accepts a mismatch in XML bodies',
    'Accepts a mismatch under the integer rule',
  ]);
  assert.ok(new Set(first!.checks.map((id) => id.split('/', 2).join())).size > 3);
});

test('a cause starts with its smallest must check', () => {
  const sized = (name: string, steps: string, level = 'must') =>
    check(`v3/http-provider/${name}/a`, 'failed', {
      got: 'refused: OddError: x',
      steps,
      level: level as never,
    });
  const [cause] = causesOf([
    sized('long', 'a long one'),
    sized('tiny', '.', 'should'),
    sized('short', 'short'),
  ]);
  assert.deepEqual(
    cause!.checks.map((id) => id.split('/')[2]),
    ['short', 'long', 'tiny'],
  );
});

test('each scored failure is in exactly one cause, false passes first, in any order of checks', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('rejected', 'rejected: "a', 'refused: XError: [{', traceback('x')),
  );
  const result = fc.record({
    outcome: fc.constantFrom(...OUTCOMES),
    level: fc.constantFrom(...LEVELS),
    falsePass: fc.boolean(),
    got: text,
    output: text,
    steps: text,
  });
  const property = fc.property(fc.array(result, { maxLength: 30 }), (results) => {
    const checks = results.map((more, index) =>
      check(`${SIDES[index % 3]}/s${index % 5}/c${index}`, more.outcome, more),
    );
    const causes = causesOf(checks);
    assert.deepEqual(
      causes.flatMap((cause) => cause.checks).sort(),
      checks
        .filter(isFailure)
        .map(({ id }) => id)
        .sort(),
    );
    const holdsFalsePass = causes.map((cause) =>
      checks.some(({ id, falsePass }) => falsePass && cause.checks.includes(id)),
    );
    assert.deepEqual(holdsFalsePass, holdsFalsePass.toSorted().reverse());
    assert.deepEqual(causesOf(checks.toReversed()), causes);
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
});
