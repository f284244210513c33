// What a run says of failures, errors and flakes, on drivers that commit them.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseBaseline } from '../../support/results/gate/baseline';
import { folderWith } from '../base/folder';
import { cli, FIRST_CONTRACT, oneVerdict, runReport } from './cli';

const first = ['--features', FIRST_CONTRACT];
const ONE = ['--only', 'v3/http-provider/first-contract/same-body'];
const baselinePath = () => join(folderWith({}), 'baseline.toml');
const broken = (fault: string) => [
  '--driver-command',
  `node "${join(__dirname, '../host/broken/driver.js')}" --fault ${fault} --at every`,
];
const verdictOf = (stdout: string) => stdout.trimEnd().split('\n').at(-1)!;

test('an update names errors as errors', async () => {
  const args = [...broken('throws'), ...first, '--only', 'v3/http-provider/**'];
  const { code, stdout } = await cli(['run', ...args, '--baseline', baselinePath(), '--update-baseline']);
  assert.equal(code, 0);
  assert.match(stdout, /No verdict: .*oops \(2 errors, known\)/);
  assert.match(stdout, /Wrote .*, for 2 new errors\./);
  assert.equal(verdictOf(stdout), 'The gate holds. 2 known failures are errors.');
});

test('a known wrong verdict that becomes a hang is said to time out', async () => {
  const args = [...first, ...ONE, '--baseline', baselinePath(), '--timeout', '1'];
  await cli(['run', ...broken('traceback'), ...args, '--update-baseline']);
  const { code, stdout } = await cli(['run', ...broken('hang'), ...args]);
  assert.deepEqual([code, verdictOf(stdout)], [0, 'The gate holds. 1 known failure now times out.']);
});

test('a failure shows the line that explains it, without colour codes; one check alone shows all', async () => {
  const args = [...broken('traceback'), ...first];
  const several = await runReport([...args, '--only', 'v3/http-provider/**']);
  assert.match(several.stdout, /^ {2}KeyError in read_body: … \(2 checks\)/m);
  assert.match(several.stdout, /^ {4}output: +KeyError: 'body'$/m);
  assert.doesNotMatch(several.stdout + JSON.stringify(several.report), /u001b/);
  assert.doesNotMatch(several.stdout, /Traceback/);
  assert.match((await cli(['run', ...args, ...ONE])).stdout, /\| Traceback.*\n.*read_body\n.*\| KeyError/);
});

test("a library's reason is shown wherever its driver put it", async () => {
  const outputOf = async (fault: string) => (await cli(['run', ...broken(fault), ...first, ...ONE])).stdout;
  assert.match(await outputOf('gives-up'), /output: +NoMethodError: no size/);
  assert.match(await outputOf('throws-in-colour'), /got: .*: oops\n +output: +OddError: deep down/);
});

test('with no baseline, the verdict says what was not run, and names what failed', async () => {
  const text = readFileSync(FIRST_CONTRACT, 'utf8').replaceAll('@must', '@should');
  const shoulds = await cli([
    'run',
    ...oneVerdict('accepted'),
    '--features',
    folderWith({ 'a.feature': text }),
    '--spec',
    'v1',
  ]);
  assert.deepEqual(
    [shoulds.code, verdictOf(shoulds.stdout)],
    [0, 'The gate holds. 2 "should" checks failed.'],
  );
  assert.match(
    shoulds.stdout,
    /which only a baseline gates \(2\)\n +v1\/http-consumer\/first-contract\/other-body/,
  );
  assert.match(shoulds.stdout, /own features, not the suite's/);

  const lacking = await cli([
    'run',
    ...broken('none'),
    ...first,
    '--only',
    'v3/http-*/first-contract/same-body',
  ]);
  assert.match(verdictOf(lacking.stdout), / 1 of 2 "must" checks was not run, as unsupported\.$/);
  assert.match(lacking.stdout, /not run \(1\)\n +v3\/http-consumer\/first-contract\/same-body .*role/);
});

test('--repeat names the checks that varied, and one failure is enough to fail', async () => {
  const { code, stdout, report } = await runReport([
    ...oneVerdict('coin'),
    ...first,
    '--spec',
    'v1',
    '--repeat',
    '12',
  ]);
  assert.equal(code, 1);
  for (const { id, outcome, varied } of report.checks) {
    assert.deepEqual([outcome, varied!.passed! + varied!.failed!], ['failed', 12]);
    assert.match(stdout, new RegExp(`${id} \\(\\d+ failed, \\d+ passed\\)`));
  }
  const steady = await runReport([...first, '--spec', 'v1', '--repeat', '3']);
  assert.deepEqual([steady.code, steady.report.checks.filter(({ varied }) => varied)], [0, []]);
});

test('an update records steady failures only, and points to [[flaky]] for the others', async () => {
  const path = baselinePath();
  const args = [...oneVerdict('accepted'), ...first, '--baseline', path];
  const { code, stdout, report } = await runReport([
    ...args,
    '--driver-option',
    'flip-every=19',
    '--update-baseline',
  ]);
  const unsteady = report.checks.filter(({ varied }) => varied);
  assert.deepEqual([code, unsteady.length > 0], [0, true]);
  for (const { id } of unsteady) assert.match(stdout, new RegExp(`${id} \\(\\d failed, 1 passed`));
  assert.match(stdout, /\[\[flaky\]\]/);
  const baseline = parseBaseline(readFileSync(path, 'utf8'), path);
  const recorded = report.checks.filter(({ id }) => baseline.reasonFor('known-failure', id));
  assert.ok(recorded.length > 0);
  assert.deepEqual(
    recorded.filter(({ varied, falsePass }) => varied || !falsePass),
    [],
  );
});

test('an update does not drop a known failure that passed by chance', async () => {
  const path = baselinePath();
  const args = [...oneVerdict('rejected'), ...first, ...ONE, '--baseline', path, '--update-baseline'];
  await cli(['run', ...args]);
  const text = readFileSync(path, 'utf8').replace(/TODO.*/, 'It is known."');
  writeFileSync(path, text);
  const { code, stdout } = await cli(['run', ...args, '--driver-option', 'flip-every=50']);
  assert.deepEqual([code, readFileSync(path, 'utf8')], [0, text]);
  assert.match(stdout, /1 check is unsteady/);
});
