import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OUTCOMES } from '../../../support/check/outcome';
import { type Baseline, excuseFor } from '../../../support/results/gate/baseline';
import { judgeCheck, judgeGate } from '../../../support/results/gate/gate';
import { baselineOf, check, group } from '../fixtures';

const ID = 'v3/http-provider/rule/a';
const listed = (...sections: string[]) => baselineOf(...sections.map((name) => group(name, ['*/*/rule/*'])));

function judge(baseline: Baseline | undefined, level: 'must' | 'should' | 'open') {
  const never = level === 'open' ? ['passed', 'failed'] : ['observed'];
  return OUTCOMES.filter((outcome) => !never.includes(outcome))
    .map((outcome) => judgeCheck(check(ID, outcome, { level }), baseline))
    .map((judgement) => (judgement.verdict === 'breaks' ? judgement.kind : judgement.verdict))
    .join(' ');
}

test('a scored check that passed, failed, is unsupported or ended in an error', () => {
  assert.equal(judge(undefined, 'must'), 'fine new-failure fine new-failure');
  assert.equal(judge(undefined, 'should'), 'fine fine fine fine');
  for (const level of ['must', 'should'] as const) {
    assert.equal(judge(listed(), level), 'fine new-failure newly-unsupported new-failure');
    assert.equal(judge(listed('known-failure'), level), 'now-passes excused newly-unsupported excused');
    assert.equal(judge(listed('flaky'), level), 'fine excused newly-unsupported excused');
    assert.equal(judge(listed('flaky', 'known-failure'), level), 'fine excused newly-unsupported excused');
    assert.equal(judge(listed('unsupported'), level), 'now-runs new-failure fine new-failure');
    assert.equal(judge(listed('unsupported', 'known-failure'), level), 'now-runs now-runs fine now-runs');
  }
});

test('an open check that is unsupported, ended in an error or was observed', () => {
  assert.equal(judge(undefined, 'open'), 'fine fine fine');
  assert.equal(judge(listed('known-failure'), 'open'), 'newly-unsupported fine fine');
  assert.equal(judge(listed('unsupported'), 'open'), 'fine now-runs now-runs');
});

test('a filtered run judges what it ran, and entries against the whole suite', () => {
  const other = 'v2/http-provider/rule/a';
  const baseline = baselineOf(group('known-failure', [ID, other]), group('flaky', ['*/*/typo/*']));
  const gate = judgeGate([check(ID, 'failed')], baseline, [ID, other]);
  assert.deepEqual(gate.breaks, [{ kind: 'stale-entry', id: '*/*/typo/*' }]);
  assert.deepEqual(gate.known, [{ kind: 'failure', reason: 'Because.', ids: [ID] }]);
  assert.equal(gate.holds, false);
});

test('an entry for official cases counts only when those of its version are loaded', () => {
  const entries = ['v2/http-provider/spec-case/body/gone', '*/*/spec-case/body/lost'];
  const baseline = baselineOf(group('known-failure', entries));
  const stale = (...ids: string[]) => judgeGate([], baseline, [ID, ...ids]).breaks.map(({ id }) => id);
  assert.deepEqual(stale(), []);
  assert.deepEqual(stale('v3/http-provider/spec-case/body/here'), entries.slice(1));
  assert.deepEqual(stale('v2/http-provider/spec-case/body/here'), entries);
});

test('the id itself gives the reason, or else the first glob', () => {
  const baseline = baselineOf(
    group('known-failure', ['v3/**'], 'First.'),
    group('known-failure', ['*/*/rule/*'], 'Second.'),
    group('known-failure', [ID], 'Exact.'),
  );
  assert.equal(excuseFor(baseline, ID)?.reason, 'Exact.');
  assert.equal(excuseFor(baseline, 'v3/http-provider/rule/b')?.reason, 'First.');
  assert.equal(excuseFor(baseline, 'v2/http-provider/other/b'), undefined);
});
