import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { selectChecks } from '../../support/check/select';
import { readReport } from '../../support/results/read';
import { folderWith } from '../base/folder';
import { checksOf, PLAYED } from '../sources/features/compile';
import { cli, FIRST_CONTRACT } from './cli';

test('a mistyped command is named, with the nearest one', async () => {
  const { code, stderr } = await cli(['marge', 'a.json']);
  assert.deepEqual([code, stderr], [2, 'error: There is no command "marge". Did you mean "merge"?\n']);
});

test('an empty selection names the filter to blame', () => {
  const checks = checksOf(PLAYED);
  assert.throws(() => selectChecks(checks, { only: ['trial'], tags: '@must' }), /matches --only "trial"\./);
  assert.throws(() => selectChecks(checks, { only: ['**'], tags: 'must' }), /matches --tags "must"\./);
  assert.throws(
    () => selectChecks(checks, { only: ['v1/**'], specs: ['v2'] }),
    /all of --spec v2 and --only/,
  );
});

const ON_LINUX = { skip: process.platform !== 'linux' };

function inShell(script: string, ...args: string[]) {
  const command = [process.execPath, join(PACKAGE_ROOT, 'bin/pact-conformance.js'), ...args];
  return spawnSync('sh', ['-c', script, 'sh', ...command], { encoding: 'utf8' });
}

test('a standard output on a full disk is exit 2, with one line', ON_LINUX, () => {
  const { status, stderr } = inShell('"$@" >/dev/full', 'list', '--features', FIRST_CONTRACT);
  assert.match(stderr, /^error: cannot write the standard output: .*\n$/);
  assert.equal(status, 2);
});

test('a limit on file size is exit 2, not a signal', ON_LINUX, () => {
  const args = ['run', '--features', FIRST_CONTRACT, '--spec', 'v1', '--out', folderWith({})];
  const { status, stderr } = inShell('ulimit -f 16; "$@"', ...args);
  assert.match(stderr, /larger than the system allows/);
  assert.equal(status, 2);
});

test('a working folder that was removed is exit 2, with one line', ON_LINUX, () => {
  const { status, stderr } = inShell('cd "$(mktemp -d)"; rmdir "$PWD"; "$@"', 'list');
  assert.match(stderr, /^error: the working folder no longer exists.*\n$/);
  assert.equal(status, 2);
});

test('a file that cannot be looked at is not called missing', ON_LINUX, async () => {
  const loop = join(folderWith({}), 'loop');
  symlinkSync(loop, loop);
  for (const flag of ['--baseline', '--config'])
    assert.match((await cli(['run', flag, loop])).stderr, /loop: its symbolic links go round/);
});

test('an interop report is told from the report of a run', () => {
  const path = join(folderWith({ 'interop.json': '{"formatVersion": 1, "pairs": []}' }), 'interop.json');
  assert.throws(() => readReport(path), /written by `interop`/);
});
