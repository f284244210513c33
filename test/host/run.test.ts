// Broken drivers and interruptions, as the user of the command line meets them.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { scratchFolder } from '../../support/base/process/scratch';
import { allEnded, BROKEN_DRIVER, isRunning, pidsIn, startCli, until } from './processes';

function run(driverFlags: string | null, flags: string[] = [], env = {}) {
  const root = scratchFolder('project');
  const [temp, pids, out] = [join(root, 'temp'), join(root, 'pids'), join(root, 'out')];
  mkdirSync(temp);
  cpSync(dirname(BROKEN_DRIVER), join(root, 'my driver'), { recursive: true });
  const driver =
    driverFlags === null
      ? ['--driver-attach']
      : ['--driver-command', `node "my driver/driver.js" --pids ./pids ${driverFlags}`];
  const args = ['run', ...driver, '--features', join(__dirname, 'features'), '--spec', 'v3', '--jobs', '1'];
  const cli = startCli(root, [...args, '--out', out, ...flags], { TMPDIR: temp, TEMP: temp, ...env });
  const report = () => readFileSync(join(out, 'report.json'), 'utf8');
  return {
    ...cli,
    ...{ temp, pids, out, report },
    outcomes: () => JSON.parse(report()).checks.map(({ outcome }: { outcome: string }) => outcome),
    leftovers: () => [...pidsIn(pids).filter(isRunning), ...readdirSync(temp)],
  };
}

/** The broken driver reports its environment in each reply to `verify`, which --trace prints. */
const tracedEnvironment = (stderr: string) =>
  JSON.parse(JSON.parse(/^<-- (.*"output".*)$/m.exec(stderr)![1]).result.output).env;

describe('a run that cannot be made is exit 2, and leaves nothing', () => {
  const CASES: [string, RegExp][] = [
    ['--fault exit --at start', /exited with code 3 before it connected.*thread main panicked/s],
    ['--fault not-json --at hello', /not JSON: All good!/],
    ['--fault supports-nothing --at hello', /support/],
    ['--fault exit --at for-good', /did not start again.*before it answered hello.*thread main panicked/s],
  ];
  for (const [flags, message] of CASES) {
    test(flags, async () => {
      const { ended, leftovers } = run(flags);
      const { code, stderr } = await ended;
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /This is a bug/);
      assert.equal(code, 2);
      assert.deepEqual(leftovers(), []);
    });
  }
});

test('a crash is the error of one check, with its output', async () => {
  const { ended, outcomes, report, leftovers } = run('--fault exit --at first');
  assert.equal((await ended).code, 1);
  // The others fail, as this driver says "ok" without calling the provider.
  assert.deepEqual(outcomes().toSorted(), ['error', ...Array(11).fill('failed')]);
  assert.match(report(), /thread main panicked/);
  assert.deepEqual(leftovers(), []);
});

test('a driver that crashes in every check can be baselined and gated', async () => {
  const baseline = ['--baseline', join(scratchFolder('test'), 'baseline.toml')];
  const codes = [];
  for (const flags of [[], [...baseline, '--update-baseline'], baseline]) {
    const { ended, outcomes, leftovers } = run('--fault exit --at every', flags);
    codes.push((await ended).code);
    assert.deepEqual(outcomes(), Array(12).fill('error'));
    assert.deepEqual(leftovers(), []);
  }
  assert.deepEqual(codes, [1, 0, 0]);
});

test('a withheld variable gets one warning, and --driver-env passes it on', async () => {
  const env = { PACT_ONE: 'inherited', PACT_TWO: 'inherited', PLAIN: 'inherited' };
  const flags = ['--trace', '--jobs', '2', '--driver-env', 'PACT_TWO=a=b', '--driver-env', 'PLAIN=given'];
  const { stderr } = await run('', flags, env).ended;
  assert.equal(stderr.match(/^warning: .*inherit PACT_ONE\. .*--driver-env/gm)?.length, 1);
  const seen = tracedEnvironment(stderr);
  assert.deepEqual([seen.PACT_ONE, seen.PACT_TWO, seen.PLAIN], [undefined, 'a=b', 'given']);
});

test("--driver-env wins over a manifest's env and withhold", async () => {
  const folder = scratchFolder('project');
  const manifest = `name = "own"\nstart = ["{node}", ${JSON.stringify(BROKEN_DRIVER)}]\nwithhold = ["ruby"]`;
  writeFileSync(join(folder, 'driver.toml'), `${manifest}\n[env]\nMODE = "manifest"\nPACT_SET = "manifest"`);
  const flags = ['--driver', '.', '--trace', '--driver-env', 'MODE=given', '--driver-env', 'RUBYOPT=given'];
  const env = { RUBYLIB: 'inherited', RUBYOPT: 'inherited', PACT_SET: 'inherited' };
  const { stderr } = await startCli(folder, ['check-driver', ...flags], env).ended;
  const { MODE, PACT_SET, RUBYOPT, RUBYLIB } = tracedEnvironment(stderr);
  assert.deepEqual([MODE, PACT_SET, RUBYOPT, RUBYLIB], ['given', 'manifest', 'given', undefined]);
  assert.doesNotMatch(stderr, /^warning: .*PACT_SET/m);
});

test("the user's broker and proxy settings reach neither the driver nor the report", async () => {
  const env = { PACT_BROKER_TOKEN: 'hush-hush', Https_Proxy: 'hush-hush', PACT_DESCRIPTION: 'hush-hush' };
  const { ended, report } = run('', ['--trace', '--only', '**/number/same'], env);
  const { stderr } = await ended;
  assert.match(stderr, /^--> .*"method":"verify".*\n<-- .*PACT_DO_NOT_TRACK/m);
  assert.ok(!(stderr + report()).includes('hush-hush'));
});

test('--driver-attach says where to connect, and waits', async () => {
  const { ended, seen, outcomes } = run(null, ['--driver-env', 'PACT_X=1', '--only', '**/number/same']);
  await until('it waits', () => /PACT_DRIVER_TOKEN=\w+\n/.test(seen.stderr));
  const env = Object.fromEntries(
    [...seen.stderr.matchAll(/^(PACT_\w+)=(.*)$/gm)].map((match) => match.slice(1)),
  );
  assert.equal(env.PACT_X, '1');
  const driver = spawn(process.execPath, [BROKEN_DRIVER], { env, stdio: 'ignore' });
  assert.deepEqual(await once(driver, 'exit'), [0, null]);
  assert.equal((await ended).code, 1);
  assert.deepEqual(outcomes(), ['failed']);
});

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'] as const) {
  test(`${signal} ends a stuck driver and its child, and leaves no file`, async () => {
    const { child, ended, pids, temp, out } = run('--fault hang-with-child --at every', ['--timeout', '600']);
    await until('the driver is stuck', () => pidsIn(pids).length === 2);
    child.kill(signal);
    assert.equal((await ended).signal, signal);
    if (signal === 'SIGKILL') await until('the watchdog cleaned up', () => readdirSync(temp).length === 0);
    await allEnded(pids);
    assert.deepEqual([...readdirSync(temp), ...(existsSync(out) ? readdirSync(out) : [])], []);
  });
}
