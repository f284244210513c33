import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Outcome } from '../../support/check/outcome';
import { loadChecks } from '../../support/commands/sources';
import { requirementTally, scoresOf } from '../../support/results/score';
import { check } from './fixtures';

const stateOf = (checks: ReturnType<typeof check>[]) => {
  const { met, failed, unsupported } = requirementTally(checks);
  return [met, failed, unsupported];
};

test('a requirement is met if all pass, failed if one fails or errs, and else unsupported', () => {
  const rows: [Outcome[], number[]][] = [
    [
      ['passed', 'passed'],
      [1, 0, 0],
    ],
    [
      ['passed', 'failed'],
      [0, 1, 0],
    ],
    [
      ['unsupported', 'error'],
      [0, 1, 0],
    ],
    [
      ['passed', 'unsupported'],
      [0, 0, 1],
    ],
  ];
  for (const [outcomes, wanted] of rows) {
    assert.deepEqual(
      stateOf(outcomes.map((outcome, row) => check(`v3/http-provider/a/${row}`, outcome))),
      wanted,
    );
  }
});

test('each scenario, role and version is a requirement of its own, and only must checks make one', () => {
  const checks = [
    check('v2/http-provider/a/1', 'failed'),
    check('v3/http-provider/a/1', 'passed'),
    check('v3/http-provider/a/2', 'failed', { level: 'should' }),
    check('v3/http-consumer/a/1', 'failed'),
    check('v3/http-provider/b/1', 'passed'),
    check('v4/http-provider/c/1', 'observed'),
  ];
  assert.deepEqual(scoresOf(checks), [
    { spec: 'v2', met: 0, failed: 1, unsupported: 0, total: 1 },
    { spec: 'v3', met: 2, failed: 1, unsupported: 0, total: 3 },
    { spec: 'v4', met: 0, failed: 0, unsupported: 0, total: 0 },
  ]);
});

test('a rejection counts only if its twin in another scenario passes too', () => {
  const twin = 'v3/http-provider/good/1';
  const rejection = check('v3/http-provider/bad/1', 'passed', { twins: [twin] });
  assert.deepEqual(stateOf([rejection, check(twin, 'passed')]), [2, 0, 0]);
  assert.deepEqual(stateOf([rejection, check(twin, 'failed')]), [0, 2, 0]);
  assert.deepEqual(stateOf([rejection, check(twin, 'unsupported')]), [0, 0, 2]);
});

test('no requirement of the suite is met by passing its rejections alone', async () => {
  const results = (await loadChecks({})).map(({ id, level, twins, script: { verdict } }) =>
    check(id, verdict === 'rejected' || verdict === 'refused' ? 'passed' : 'failed', { level, twins }),
  );
  assert.equal(requirementTally(results).met, 0);
  assert.ok(requirementTally(results.map((result) => ({ ...result, twins: [] }))).met > 0);
});
