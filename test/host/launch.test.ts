import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { scratchFolder } from '../../support/base/process/scratch';
import { parseCommand, splitCommand } from '../../support/host/command-line';
import { driverEnvironment, installEnvironment, withheldWarning } from '../../support/host/environment';

test('a command is split as a shell splits it', () => {
  const words = splitCommand(String.raw` a  "b c"d 'e\f' g\ h "i\"j\k" '' $HOME * "&&"`, false);
  assert.deepEqual(words, ['a', 'b cd', 'e\\f', 'g h', 'i"j\\k', '', '$HOME', '*', '&&']);
  assert.deepEqual(splitCommand(String.raw`"C:\My Tools\" .\a.js`, true), ['C:\\My Tools\\', '.\\a.js']);
});

test('any words survive quoting', () => {
  const quoted = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
  fc.assert(
    fc.property(fc.array(fc.string()), fc.boolean(), (words, windows) => {
      assert.deepEqual(splitCommand(words.map(quoted).join(' '), windows), words);
    }),
    { seed: 7 },
  );
});

test('what only a shell could do is refused', () => {
  assert.throws(() => parseCommand('make && ./driver', '.'), /without a shell, so "&"/);
  assert.throws(() => parseCommand('node "driver.js', '.'), /never closed/);
  for (const empty of ['', ' ', "''", 'A=1'])
    assert.throws(() => parseCommand(empty, '.'), /names no program/);
});

test("paths are relative to the user's folder, and other words stay", () => {
  const folder = scratchFolder('project');
  const at = (path: string) => join(folder, path);
  mkdirSync(at('test'));
  for (const file of ['driver.py', 'node', 'test/a b.js']) writeFileSync(at(file), '');
  const text = `LIB=./lib MODE=fast node driver.py "test/a b.js" test . --config=driver.py a/b -cp "test${delimiter}x.jar"`;
  assert.deepEqual(parseCommand(text, folder), {
    command: 'node',
    args: [
      ...[at('driver.py'), at('test/a b.js'), 'test', folder, `--config=${at('driver.py')}`, 'a/b'],
      ...['-cp', at('test') + delimiter + at('x.jar')],
    ],
    env: { LIB: at('lib'), MODE: 'fast' },
  });
  assert.equal(parseCommand('./driver.py', folder).command, at('driver.py'));
});

test("a driver gets none of the user's broker, filter or proxy settings", () => {
  const kept = { PATH: '/bin', GOPROXY: 'off', PACT_LOG_LEVEL: 'debug', PACT_FFI_LIB_DIR: '/lib' };
  const dropped = `PACT_BROKER_TOKEN pact_broker_base_url PACT_BROKER_LIB PACTBROKER_URL pactbroker.url
    PACT_DESCRIPTION PACT_PROVIDER_STATE pact.filter.description PACT_DRIVER_BUILD HTTP_PROXY https_proxy
    All_Proxy no_proxy npm_config_https_proxy GLOBAL_AGENT_HTTP_PROXY NODE_USE_ENV_PROXY`.split(/\s+/);
  const user = {
    ...kept,
    ...Object.fromEntries(dropped.map((name) => [name, 'secret'])),
    PACT_DO_NOT_TRACK: 'false',
    JAVA_TOOL_OPTIONS: '-Dhttp.proxyHost=secret -Xmx1g -Dpact.filter.description="a secret"',
  };
  assert.deepEqual(driverEnvironment(user), {
    ...kept,
    JAVA_TOOL_OPTIONS: '-Xmx1g',
    PACT_DO_NOT_TRACK: 'true',
  });
  assert.equal(installEnvironment(user).https_proxy, 'secret');
  assert.equal(installEnvironment(user).PACT_DRIVER_BUILD, undefined);
});

test('a warning names each withheld Pact setting, and never its value', () => {
  const quiet = `PATH HTTPS_PROXY PACT_LOG_LEVEL PACT_CONFORMANCE_OUT PACT_CONFIG_FILE PACT_DATA_HOME
    PACT_DO_NOT_TRACK PACT_DRIVER_TOKEN JAVA_OPTS`.split(/\s+/);
  const user = Object.fromEntries(quiet.map((name) => [name, '-Dhttp.proxyHost=secret']));
  assert.equal(withheldWarning(user, {}), undefined);
  const settings = {
    PACT_BROKER_TOKEN: 'secret',
    'pact.x': 'secret',
    JAVA_TOOL_OPTIONS: '-Xmx1g -Dpact.y=secret',
  };
  assert.equal(
    withheldWarning({ ...user, ...settings }, {}),
    'the driver does not inherit -Dpact… in JAVA_TOOL_OPTIONS, PACT_BROKER_TOKEN, pact.x. To test the library with a variable set, pass --driver-env NAME=VALUE.',
  );
  assert.equal(withheldWarning({ ...user, ...settings }, settings), undefined);
});
