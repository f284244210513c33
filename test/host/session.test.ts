import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { MAX_LINE_BYTES, MAX_OUTPUT_BYTES } from '../../support/base/limits';
import { stderrLog } from '../../support/base/log';
import { scratchFolder } from '../../support/base/process/scratch';
import { DriverFault, type Driver } from '../../support/host/driver';
import { prepareDriver } from '../../support/host/launch';
import { Refused, Unsupported } from '../../support/host/protocol/constants';
import { startDriver } from '../../support/host/session';
import { allEnded, brokenCommand, isRunning } from './processes';

const never = new AbortController().signal;
const launch = (command: string, timeoutMs = 60_000) =>
  prepareDriver({
    driver: '',
    driverCommand: command,
    driverOptions: {},
    driverEnv: {},
    log: stderrLog,
    dataHome: '',
    timeoutMs,
  });
const pidFile = () => join(scratchFolder('test'), 'pids');

async function check(driver: Driver, provider: string, signal = never) {
  await driver.beginCheck();
  return driver.call('verify', { provider } as never, signal);
}
const describeSelf = async (driver: Driver) => JSON.parse((await check(driver, 'well')).output);

describe('a fault in mid-run', () => {
  const pids = pidFile();
  let driver: Driver;
  before(async () => (driver = await startDriver(await launch(brokenCommand(`--pids "${pids}"`)))));
  after(async () => {
    await driver.stop();
    await allEnded(pids);
  });

  const FAULTS: [string, RegExp][] = [
    ['exit', /exited with code 3 before it answered verify/],
    ['exit-with-child', /exited with code 3/],
    ['kill', /killed by SIGKILL|exited with code/],
    ['hang-up', /closed the connection before it answered verify/],
    ['hang', /timed out: it did not answer verify/],
    ['flood', /timed out/],
    ['late', /timed out/],
    ['oversized', /over the limit of 64 MiB/],
    ['not-json', /not JSON: All good!/],
    ['not-utf8', /not UTF-8/],
    ['too-deep', /nested over 200 deep/],
    ['half-line', /exited with code 0/],
    ['wrong-id', /replied with the id \d+/],
    ['wrong-shape', /result\.ok: .*expected boolean/],
    ['asks', /neither a result nor an error/],
    ['no-id', /not a JSON-RPC reply \(reply\.id/],
    ['no-result', /neither a result nor an error/],
  ];
  for (const [fault, message] of FAULTS) {
    test(`${fault} makes that check an error, and not the next`, async () => {
      const { pid } = await describeSelf(driver);
      const signal = message.source.startsWith('timed out') ? AbortSignal.timeout(100) : never;
      await assert.rejects(check(driver, fault, signal), (error: Error) => {
        assert.match(error.message, message);
        return error instanceof DriverFault;
      });
      assert.ok(Buffer.byteLength(await driver.output()) <= MAX_OUTPUT_BYTES);
      assert.equal((await check(driver, 'next')).ok, true);
      assert.equal(await driver.output(), 'verify next\n');
      assert.equal(isRunning(pid), false);
    });
  }

  test('what a process prints as it crashes is the output of its check', async () => {
    await assert.rejects(check(driver, 'exit'));
    assert.equal(await driver.output(), 'thread main panicked\n');
    await assert.rejects(driver.call('verify', {} as never, never), /exited with code 3/);
  });

  test('a second reply, or junk after a reply, does not reach the next check', async () => {
    for (const fault of ['twice', 'trailing-junk']) {
      await check(driver, fault);
      await assert.rejects(check(driver, 'refused'), Refused);
    }
  });

  test('a notification is ignored, before a reply and after it', async () => {
    const { pid } = await describeSelf(driver);
    assert.equal((await check(driver, 'notifies')).ok, true);
    assert.equal((await describeSelf(driver)).pid, pid);
  });

  test('an error reply keeps the process', async () => {
    const { pid } = await describeSelf(driver);
    await assert.rejects(check(driver, 'unsupported'), new Unsupported('no such rule'));
    await assert.rejects(check(driver, 'refused'), new Refused('bad regex'));
    await assert.rejects(check(driver, 'throws'), /failed in verify \(error 1\): oops/);
    assert.equal(await driver.output(), 'at line 9\n');
    await assert.rejects(check(driver, 'x'.repeat(MAX_LINE_BYTES)), /was not sent: it is over the limit/);
    assert.equal((await describeSelf(driver)).pid, pid);
  });

  test('of much output, the end is kept, in whole characters', async () => {
    assert.equal((await check(driver, 'chatty')).ok, true);
    const output = await driver.output();
    assert.match(output, /^\[the last 64 KiB of 4194313 bytes\]\né+\nthe end\n$/);
    assert.ok(Buffer.byteLength(output) <= MAX_OUTPUT_BYTES);
  });

  test('each check has its own output only', async () => {
    for (let round = 0; round < 200; round++) {
      await check(driver, 'unread');
      await check(driver, `read-${round}`);
      assert.equal(await driver.output(), `verify read-${round}\n`);
    }
  });

  test('an abandoned driver is replaced', async () => {
    const { pid } = await describeSelf(driver);
    driver.abandon();
    assert.notEqual((await describeSelf(driver)).pid, pid);
  });

  test('a connection without the token, or with a used one, is refused and disturbs nothing', async () => {
    const { pid, env } = await describeSelf(driver);
    const [host, port] = env.PACT_DRIVER_ADDRESS.split(':');
    assert.equal(host, '127.0.0.1');
    const withToken = (token: string) => `${JSON.stringify({ method: 'connect', params: { token } })}\n`;
    for (const first of [withToken('guess'), withToken(env.PACT_DRIVER_TOKEN), 'hi\n', 'x'.repeat(5000)]) {
      const socket = connect({ host, port }).setEncoding('utf8');
      socket.write(first);
      assert.match((await once(socket, 'data'))[0], /must be the connect notification/);
      await once(socket, 'close');
    }
    // A connection that sends nothing must not keep `stop` waiting either.
    await once(connect({ host, port }), 'connect');
    assert.equal((await describeSelf(driver)).pid, pid);
  });
});

describe('a driver that does not start', () => {
  const STARTS: [string, RegExp][] = [
    [
      '--fault exit --at start',
      /exited with code 3 before it connected\.\nIts last output:\n {2}thread main/,
    ],
    ['--fault hang --at start', /did not connect to PACT_DRIVER_ADDRESS in time/],
    ['--token guess', /before it connected\. A connection was refused/],
    ['--fault exit-with-child --at hello', /exited with code 3 before it answered hello/],
    ['--fault hang --at hello', /time.*--timeout/],
    ['--fault not-json --at hello', /not JSON/],
    [
      '--fault wrong-shape --at hello',
      /reply to hello does not follow the protocol\. result\.protocolVersion/,
    ],
    ['--fault throws --at hello', /did not start\. oops$/],
    ['--fault newer-protocol --at hello', /speaks version 2 .* speaks version 1/],
  ];
  for (const [flags, message] of STARTS) {
    test(flags, async () => {
      const pids = pidFile();
      const command = brokenCommand(`${flags} --pids "${pids}"`);
      const starting = startDriver(await launch(command, flags.includes('hang') ? 500 : undefined));
      await assert.rejects(starting, { name: 'InputError', message });
      await allEnded(pids);
    });
  }

  test('a program that is not there', async () => {
    await assert.rejects(startDriver(await launch('no-such-program --flag')), {
      name: 'InputError',
      message: /could not be run: no-such-program was not found/,
    });
  });
});

test('a driver that crashes or hangs in every check is restarted each time, with one warning', async (context) => {
  const warnings: string[] = [];
  const driver = await startDriver({
    ...(await launch(brokenCommand())),
    log: (text) => warnings.push(text),
  });
  context.after(() => driver.stop());
  for (let count = 0; count < 55; count++) {
    const failing = count < 6 ? check(driver, 'hang', AbortSignal.timeout(10)) : check(driver, 'exit');
    await assert.rejects(failing, DriverFault);
  }
  assert.equal((await check(driver, 'well')).ok, true);
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /restarted after 5 checks in a row\. The driver timed out.*lower --timeout/);
});

test('one launch starts several drivers, each in folders of its own', async (context) => {
  const shared = await launch(brokenCommand());
  const drivers = await Promise.all([startDriver(shared), startDriver(shared)]);
  context.after(() => Promise.all(drivers.map((driver) => driver.stop())));
  const [a, b] = await Promise.all(drivers.map(describeSelf));
  assert.equal(new Set([a.cwd, b.cwd, a.env.TMPDIR, b.env.TMPDIR, process.cwd()]).size, 5);
  assert.notEqual(a.env.PACT_DRIVER_TOKEN, b.env.PACT_DRIVER_TOKEN);
  assert.equal(a.env.PACT_DO_NOT_TRACK, 'true');
  assert.ok(drivers[0].busyMs > 0);
});
