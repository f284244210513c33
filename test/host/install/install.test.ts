import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { mock, test } from 'node:test';
import { stderrLog } from '../../../support/base/log';
import { installDriver } from '../../../support/host/install/install';
import { locateDriver, builtInDrivers } from '../../../support/host/install/locate';
import { readManifest } from '../../../support/host/install/manifest';
import { prepareDriver } from '../../../support/host/launch';
import { pidsIn } from '../processes';
import { MANIFEST, project } from './project';

mock.method(console, 'error', () => undefined);

const install = async (choice: { driver: string; dataHome: string }, version = '', options = {}) =>
  (
    await installDriver({
      ...choice,
      driver: choice.driver + version,
      driverOptions: options,
      driverEnv: {},
      log: stderrLog,
    })
  ).place.home;
const installed = (home: string) => JSON.parse(readFileSync(join(home, 'whole.json'), 'utf8'));
const refusal = (message: RegExp) => ({ name: 'InputError', message });

test('a launch is made from the manifest, after one install for each version', async () => {
  const mine = project();
  const before = readdirSync(mine.driver);
  const launch = await prepareDriver({
    ...mine,
    driver: `${mine.driver}@2.0.0-rc.1`,
    driverOptions: {},
    driverEnv: {},
    log: stderrLog,
    timeoutMs: 1,
  });
  assert.ok(!launch.attach);
  const home = launch.env.PACT_DRIVER_HOME!;
  assert.ok(home.startsWith(join(mine.dataHome, 'conformance', 'young', '2.0.0-rc.1')));
  assert.deepEqual(
    [launch.command, ...launch.args, launch.env.LIBRARY],
    [process.execPath, `${mine.driver}/driver.js`, '2.0.0-rc.1', `${home}/lib`],
  );
  assert.equal(await install(mine, '@2.0.0-rc.1'), home);
  assert.equal(installed(await install(mine)).version, '1.0.0');
  assert.equal(pidsIn(mine.installs).length, 2);
  assert.deepEqual(readdirSync(mine.driver), before);
});

test('only a change of an input makes a new install', async () => {
  const mine = project();
  const first = await install(mine);
  writeFileSync(join(mine.driver, 'src', 'notes.txt'), '');
  assert.equal(await install(mine), first);
  writeFileSync(join(mine.driver, 'src', 'main.c'), '');
  assert.notEqual(await install(mine), first);
});

test('an unreleased build is installed afresh each time, outside the data home', async () => {
  const mine = project();
  assert.equal(installed(await install(mine, '', { build: '.' })).build, resolve('.'));
  assert.equal(installed(await install(mine, '', { build: '2.0-SNAPSHOT' })).build, '2.0-SNAPSHOT');
  assert.equal(existsSync(mine.dataHome), false);
  await assert.rejects(install(mine, '', { build: '' }), refusal(/build= is empty/));
});

test('a failed install says what to do, and leaves nothing', async () => {
  const mine = project();
  const message = /^Could not install young@9\.9\.9\. There is no such release\. Use 1\.0\.0\.$/;
  await assert.rejects(install(mine, '@9.9.9'), refusal(message));
  assert.deepEqual(readdirSync(join(mine.dataHome, 'conformance', 'young')), []);
});

test('a missing tool, driver or data home is one line', async () => {
  const needy = project(`requires = [{ tool = "no-such-tool", advice = "Get it." }]\n${MANIFEST}`);
  await assert.rejects(
    install(needy),
    refusal(/^young needs no-such-tool, which is not on PATH\. Get it\.$/),
  );
  const unlisted = project(MANIFEST.replace('[["{node}"', '[["no-such-tool"'));
  await assert.rejects(install(unlisted), refusal(/^.*no-such-tool was not found\.$/));
  assert.throws(
    () => locateDriver('pact-cobol@1'),
    refusal(/^There is no driver "pact-cobol"\. Use one of .*pact-ffi.*$/),
  );
  assert.throws(
    () => locateDriver(needy.root),
    refusal(/^There is no .*driver\.toml\. Name a driver's folder.*$/),
  );
  const mine = project();
  writeFileSync(mine.dataHome, '');
  await assert.rejects(install(mine), refusal(/^Could not install young@1\.0\.0: .*PACT_DATA_HOME.*$/));
});

test('a version cannot be a path or a flag', async () => {
  const mine = project();
  for (const version of [
    '',
    '..',
    '../../x',
    '1/../../../x',
    '1\\..\\x',
    '-g',
    'file:x',
    '1 2',
    '1'.repeat(300),
  ]) {
    await assert.rejects(install(mine, `@${version}`), refusal(/is not a version of/));
  }
  assert.equal(existsSync(mine.dataHome), false);
});

test('a mistake in a manifest is named, with its file', () => {
  const MISTAKES: [string, string, RegExp][] = [
    ['"young"', 'young', /driver\.toml:1:\d+: /],
    ['"young"', '"../young"', /driver\.toml: name: Use only letters/],
    ['"1.0.0"', '1.0', /driver\.toml: default-version: .*expected string/],
    ['build-option', 'build_option', /"build_option" is not a key .* Did you mean "build-option"/],
    ['{home}', '{hom}', /env\.LIBRARY: \{hom\} is not a placeholder\. Did you mean "home"/],
    ['["{node}", "{driver}/driver.js", "{version}"]', '"node driver.js"', /start: Give a command as a list/],
    ['["{node}", "{driver}/driver.js", "{version}"]', '[]', /start: Give a command as a list/],
    ['[["{node}", "{driver}/install.js"]]', '["make"]', /install\[0\]: Give a command as a list/],
  ];
  for (const [right, wrong, message] of MISTAKES) {
    const { driver } = project(MANIFEST.replace(right, wrong));
    assert.throws(() => readManifest(join(driver, 'driver.toml')), refusal(message));
  }
});

test('a manifest saved on Windows reads the same', () => {
  const read = (bytes: string | Buffer) => readManifest(join(project(bytes).driver, 'driver.toml'));
  const saved = `\ufeff${MANIFEST.replaceAll('\n', '\r\n')}`;
  for (const bytes of [saved, Buffer.from(saved, 'utf16le')]) assert.deepEqual(read(bytes), read(MANIFEST));
});

test('each built-in driver has a manifest that bears its name', () => {
  assert.ok(builtInDrivers().includes('pact-ffi'));
  for (const name of builtInDrivers()) {
    assert.equal(readManifest(join(locateDriver(name).folder, 'driver.toml')).name, name);
  }
});
