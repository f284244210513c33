// The suite tells real releases of libpact_ffi apart, and the gate and `diff` say the same of them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { cli, runReport } from '../commands/cli';

const RELEASES = ['0.4.22', '0.4.28', '0.5.4', '0.5.8'];
const FIXED_IN = {
  'v3/http-provider/rule-integer/numeric-string': '0.4.28',
  'v3/http-consumer/rule-regex-header-comma/user-agent': '0.5.4',
  'v4/http-consumer/write-key-merged/default': '0.5.8',
};

test('each fault fails before its fix, and passes from then on', async () => {
  const only = Object.keys(FIXED_IN).flatMap((id) => ['--only', id]);
  const baseline = ['--baseline', join(PACKAGE_ROOT, 'drivers/pact-ffi/baseline.toml')];
  const paths = [];
  for (const [index, release] of RELEASES.entries()) {
    const { code, report, path } = await runReport(['--driver', `pact-ffi@${release}`, ...only, ...baseline]);
    const unfixed = Object.keys(FIXED_IN)
      .filter((id) => RELEASES.indexOf(FIXED_IN[id]) > index)
      .sort();
    assert.equal(report.implementation.version, release);
    assert.deepEqual(
      report.checks.filter(({ outcome }) => outcome !== 'passed').map(({ id }) => id),
      unfixed,
    );
    assert.deepEqual(
      report.gate!.breaks,
      unfixed.map((id) => ({ kind: 'new-failure', id })),
    );
    assert.equal(code, unfixed.length ? 1 : 0);
    paths.push(path);
  }
  const [forward, back] = [await cli(['diff', paths[0], paths[3]]), await cli(['diff', paths[3], paths[0]])];
  assert.deepEqual([forward.code, back.code], [0, 1]);
  assert.match(forward.stdout, /0 broke, 3 fixed/);
  assert.match(back.stdout, /3 broke, 0 fixed/);
});
