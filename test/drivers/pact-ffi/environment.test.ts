import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runReport } from '../../commands/cli';

// The classic engine of 0.5.8 passes this check, and its V2 engine does not.
const CHECK = ['--driver', 'pact-ffi@0.5.8', '--only', 'v4/http-provider/rule-array-contains/first-missing'];

test('PACT_MATCHING_ENGINE reaches the library only through --driver-env', async () => {
  const env = { PACT_MATCHING_ENGINE: 'v2' };
  const exported = await runReport(CHECK, { env });
  assert.equal(exported.report.checks[0].outcome, 'passed');
  assert.match(exported.stderr, /^warning: .*PACT_MATCHING_ENGINE.*--driver-env/m);

  const given = await runReport([...CHECK, '--driver-env', 'PACT_MATCHING_ENGINE=v2'], { env });
  assert.equal(given.report.checks[0].outcome, 'failed');
  assert.doesNotMatch(given.stderr, /PACT_MATCHING_ENGINE.*--driver-env/);
});
