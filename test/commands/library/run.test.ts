import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PACKAGE_ROOT } from '../../../support/base/package';
import { run } from '../../../support/commands/library';
import { folderWith } from '../../base/folder';
import { FIRST_CONTRACT, node, oneVerdict, outcomes, runReport } from '../cli';

const features = folderWith({ 'a.feature': readFileSync(FIRST_CONTRACT) });
const SMALL = { features, spec: 'v2' };
const always = (verdict: string) => ({
  ...SMALL,
  driverCommand: oneVerdict(verdict)[1],
  driverOption: { verdict },
});
const stepsIn = (source: string) => join(folderWith({ 'steps.js': source }), 'steps.js');
const caller = (source: string) => [
  '-e',
  `const { run } = require(${JSON.stringify(PACKAGE_ROOT)});${source}`,
];

test('it resolves to the data of report.json, with the outcomes that the command has', async () => {
  const out = folderWith({});
  const report = await run({ ...SMALL, driver: 'pact-ffi', out });
  assert.deepEqual(report, JSON.parse(readFileSync(join(out, 'report.json'), 'utf8')));
  assert.ok(existsSync(join(out, 'index.html')));
  assert.equal(report.gate.holds, true);
  const command = await runReport(['--features', features, '--spec', 'v2']);
  assert.deepEqual(outcomes(report), outcomes(command.report));
});

test('two runs at once keep their own drivers, and a broken gate is no rejection', async () => {
  const reports = await Promise.all([run(always('accepted')), run(always('rejected'))]);
  const failed = reports.map(({ checks }) => checks.find(({ outcome }) => outcome === 'failed')?.expected);
  assert.deepEqual(failed, ['rejected', 'accepted']);
  assert.deepEqual(
    reports.map(({ gate }) => gate.holds),
    [false, false],
  );
});

test('it prints nothing, and leaves the calling process as it was', async () => {
  const steps = stepsIn(
    "console.log('out'); console.error('err'); setInterval(() => {}, 1e3); module.exports = [];",
  );
  const temporary = folderWith({});
  const source = `
    const state = () => [process.eventNames(), process.emit, process.exitCode, Object.keys(process.env),
      Reflect.ownKeys(globalThis), process.stderr.isTTY, process.getActiveResourcesInfo()];
    const turn = () => new Promise((resolve) => setTimeout(resolve, 50));
    turn().then(async () => {
      const before = state();
      await run(${JSON.stringify({ ...always('accepted'), steps, trace: true })});
      await run({ driver: 'nobody' }).catch(() => {});
      await turn();
      const after = state();
      require('node:assert').deepStrictEqual(after, before);
      console.log('unchanged');
    });`;
  const ended = await node(caller(source), { env: { TMPDIR: temporary } });
  assert.deepEqual(ended, { code: 0, stdout: 'unchanged\n', stderr: '' });
  assert.deepEqual(readdirSync(temporary), []);
});

test('a second run reads the steps anew, and its log gets the lines that the command would print', async () => {
  const steps = stepsIn("console.log('loaded'); module.exports = [];");
  const baseline = join(folderWith({}), 'baseline.toml');
  for (const updateBaseline of [true, false]) {
    const lines: string[] = [];
    const settings = { ...always('accepted'), steps, baseline, updateBaseline };
    const { gate } = await run(settings, { log: (line) => lines.push(line) });
    assert.equal(gate.holds, true);
    assert.ok(lines.includes('loaded'));
    if (updateBaseline) assert.match(lines.join(), /baseline\.toml/);
  }
});

test('what is exit 2 to the command is a rejection that says why', async () => {
  const rows: [unknown, RegExp][] = [
    [{ ...SMALL, driver: 'nobody' }, /no driver "nobody"/],
    [{ ...SMALL, baseline: 'gone.toml' }, /gone\.toml does not exist/],
    [{ ...SMALL, only: 'v9/**' }, /v9/],
    [{ ...SMALL, driverCommand: 'node -e 0' }, /did not start/],
    [{ driverAttach: true }, /Give run\(\) a log/],
    [{ 'spec-cases': 'a' }, /no setting "spec-cases"\. Did you mean "specCases"/],
    [{ jobs: 'many' }, /jobs must be a whole number/],
    [{ updateBaseline: 'maybe' }, /^updateBaseline \(--update-baseline\) must be true or false/],
    [{ driver: [] }, /"driver" cannot be \[\]/],
    [{ baseline: null }, /"baseline" cannot be null/],
    [{ only: /v3/ }, /"only" cannot be \/v3\//],
    [{ driverOption: new Map([['a', 'b']]) }, /"driverOption" cannot be Map/],
    [{ driverOption: { build: undefined } }, /"driverOption" cannot be \{ build: undefined \}/],
    [{ log() {} }, /goes in the second argument/],
    ['pact-js', /takes an object of settings.*not 'pact-js'/],
    [null, /takes an object of settings/],
  ];
  for (const [settings, message] of rows) {
    await assert.rejects(run(settings as object), { name: 'InputError', message });
  }
});

test('a run whose process is killed, or a log that throws, rejects and ends nothing else', async () => {
  const steps = stepsIn("console.log('so long'); process.kill(process.pid, 'SIGKILL');");
  await assert.rejects(run({ ...SMALL, steps }), /was ended by SIGKILL before it had a result\.\n +so long/);
  const log = () => assert.fail('the log is full');
  await assert.rejects(run({ ...always('accepted'), trace: true }, { log }), /the log is full/);
});

test('a caller that is killed takes the run and its driver with it', async () => {
  const temporary = folderWith({});
  const settings = { ...always('accepted'), trace: true, repeat: 1000 };
  const source = `run(${JSON.stringify(settings)}, { log: console.log })`;
  const child = spawn(process.execPath, caller(source), { env: { ...process.env, TMPDIR: temporary } });
  await once(child.stdout, 'data');
  assert.equal(readdirSync(temporary).length, 1);
  child.kill('SIGKILL');
  for (let waits = 0; waits < 100 && readdirSync(temporary).length; waits++) await sleep(100);
  assert.deepEqual(readdirSync(temporary), []);
});
