import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROLES, SPECS } from '../../support/pact/spec';
import { folderWith } from '../base/folder';
import { cli, FIRST_CONTRACT, oneVerdict, outcomes, runReport } from './cli';

const first = ['--features', FIRST_CONTRACT];
const EVERY_VERSION_AND_ROLE = SPECS.flatMap((spec) =>
  ROLES.filter((role) => role.startsWith('http') || spec >= 'v3').map((role) => `${spec} ${role}`),
).sort();

for (const verdict of ['accepted', 'rejected']) {
  test(`a driver for which everything is ${verdict} fails in every version and role`, async () => {
    const { code, report } = await runReport([...oneVerdict(verdict), ...first]);
    const failed = report.checks.filter(({ outcome }) => outcome === 'failed');
    assert.deepEqual(
      [...new Set(failed.map(({ spec, role }) => `${spec} ${role}`))].sort(),
      EVERY_VERSION_AND_ROLE,
    );
    assert.deepEqual([...new Set(failed.map(({ got }) => got))], [verdict]);
    assert.equal(failed.length * 2, report.checks.length);
    assert.equal(code, 1);
  });
}

test('the real library passes, with the same outcomes on two jobs', async () => {
  const [one, two] = [await runReport([...first, '--jobs', '1']), await runReport([...first, '--jobs', '2'])];
  assert.equal(one.code, 0);
  assert.equal(one.report.implementation.name, 'pact-ffi');
  assert.deepEqual(
    one.report.checks
      .filter(({ outcome }) => outcome !== 'passed')
      .map(({ id, outcome }) => `${id} ${outcome}`),
    ['v3', 'v4'].map((spec) => `${spec}/message-consumer/first-message-unhandled/default unsupported`),
  );
  assert.deepEqual(outcomes(two.report), outcomes(one.report));
});

test('a failure carries its scenario, its pact and its traffic', async () => {
  const id = 'v2/http-provider/first-contract/other-body';
  const { report, stdout } = await runReport([...oneVerdict('accepted'), ...first, '--only', id]);
  const [check, ...others] = report.checks;
  assert.deepEqual([check.id, check.expected, check.got, others], [id, 'rejected', 'accepted', []]);
  assert.match(check.source, /^features\/v1\/first-contract\.feature:\d+$/);
  assert.match(check.steps!, /When it receives\n.*\n.*Fulmar.*\nThen it is rejected/);
  assert.deepEqual(JSON.parse(check.pact!).interactions[0].response.body, { boat: 'Petrel' });
  assert.match(check.sent!, /GET \/.*HTTP 200.*\{"boat": "Fulmar"\}/s);
  assert.match(stdout, new RegExp(`--only ${id}`));
});

test('--spec, --tags and --only all narrow the selection', async () => {
  const filters = ['--spec', 'v1,v3', '--tags', '@must and not @http-consumer', '--only', '**/same-body'];
  const listed = JSON.parse((await cli(['list', '--json', ...first, ...filters])).stdout);
  assert.deepEqual(
    listed.map(({ id }) => id),
    ['v1/http-provider', 'v3/http-provider', 'v3/message-provider'].map(
      (start) => `${start}/first-contract/same-body`,
    ),
  );
});

test('a run that selects nothing, or whose features do not lint, is exit 2', async () => {
  const none = await cli(['run', ...first, '--only', 'v9/**']);
  assert.deepEqual([none.code, /No check is selected/.test(none.stderr)], [2, true]);
  const folder = folderWith({ 'a.feature': 'Feature: A\n  Scenario: B\n    Given nothing\n' });
  const unsound = await cli(['run', '--features', folder]);
  assert.equal(unsound.code, 2);
  assert.ok(unsound.stderr.includes(`${join(folder, 'a.feature')}:2: A scenario needs exactly one @id:`));
});

test('show prints the pact and the bytes of one check', async () => {
  const { stdout } = await cli(['show', 'v3/http-consumer/first-contract/other-body', ...first]);
  assert.match(
    stdout,
    /version-1\/README.md#request-body.*"version": "3.0.0".*POST \/.*Fulmar.*Expected\n {2}rejected/s,
  );
  const { code, stderr } = await cli(['show', 'v3/http-consumer/first-contract/other-bdy', ...first]);
  assert.equal(code, 2);
  assert.match(stderr, /Did you mean "v3\/http-consumer\/first-contract\/other-body"/);
});

test('check-driver passes the real library, and stops at the first thing that is wrong with another', async () => {
  const real = await cli(['check-driver']);
  assert.deepEqual([real.code, real.stdout.match(/^ok /gm)?.length], [0, 8]);
  const lenient = await cli(['check-driver', ...oneVerdict('accepted')]);
  assert.equal(lenient.code, 1);
  assert.match(
    lenient.stdout,
    /WRONG +http-consumer on v4: a case that must be rejected.*Got:\n {2}accepted/s,
  );
  assert.doesNotMatch(lenient.stdout, /http-provider/);
  const misspelt = await cli([
    'check-driver',
    ...oneVerdict('accepted'),
    '--driver-option',
    'capabilities=brokr',
  ]);
  assert.match(misspelt.stdout, /WRONG .*"brokr".*Did you mean "broker"/);
});
