import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Outcome } from '../../support/check/outcome';
import { type Difference, diffReports } from '../../support/results/diff';
import { baselineOf, check, cli, group, judged, reportOf, scratch } from './fixtures';

const file = scratch();
const row = (name: string, outcome: Outcome, answer?: string) =>
  check(`v3/http-provider/rule/${name}`, outcome, { answer });
const OLD = reportOf([
  ...['same', 'fails', 'crashes', 'withdrawn', 'flaky', 'opened', 'gone'].map((name) => row(name, 'passed')),
  row('worse', 'failed'),
  row('question', 'observed', 'accepted'),
]);
const NEW = judged(
  reportOf([
    row('same', 'passed'),
    ...['fails', 'flaky', 'new'].map((name) => row(name, 'failed')),
    ...['crashes', 'worse'].map((name) => row(name, 'error')),
    row('withdrawn', 'unsupported'),
    ...['opened', 'question'].map((name) => row(name, 'observed', 'rejected')),
  ]),
  baselineOf(group('flaky', ['**/flaky'])),
);
const names = ({ changes }: Difference) =>
  Object.fromEntries(
    Object.entries(changes).map(([kind, each]) => [kind, each.map(({ id }) => id.split('/')[3])]),
  );

test('what broke in one direction was fixed in the other', () => {
  const broke = ['crashes', 'fails', 'withdrawn'];
  const rest = { answers: ['question'], other: ['flaky', 'opened', 'worse'] };
  assert.deepEqual(names(diffReports(OLD, NEW)), { ...rest, broke, fixed: [], new: ['new'], gone: ['gone'] });
  assert.deepEqual(names(diffReports(NEW, OLD)), {
    ...rest,
    broke: [],
    fixed: broke,
    new: ['gone'],
    gone: ['new'],
  });
});

test('diff exits 1 only if something broke, and 2 on a bad file', () => {
  const [old, current] = [file('old.json', JSON.stringify(OLD)), file('new.json', JSON.stringify(NEW))];
  const forward = cli('diff', old, current);
  assert.equal(forward.status, 1);
  assert.match(forward.stdout, /Broke \(3\)\n {2}rule\n.*crashes {2}passed → error/);
  assert.match(forward.stdout, /question {2}accepted → rejected/);
  const backward = cli('diff', current, old, '--markdown');
  assert.equal(backward.status, 0);
  assert.match(backward.stdout, /### Fixed \(3\)/);
  const bad = cli('diff', old, file('bad.json', '{'));
  assert.equal(bad.status, 2);
  assert.match(bad.stderr, /bad\.json:1:2/);
});
