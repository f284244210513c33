import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { KEYS } from '../../support/commands/settings/layer';
import { type Flags, loadSettings } from '../../support/commands/settings/settings';
import { prepareDriver } from '../../support/host/launch';
import { folderWith, savedForms } from '../base/folder';
import { fuzz, refusal, soupOf } from '../base/seeded';

const PROJECT = 'project/pact.toml';
const USER = 'home/.config/pact/config.toml';
const table = (...lines: string[]) => ['[conformance]', ...lines, ''].join('\n');

function machine(files: Record<string, string | Buffer> = {}) {
  // The empty file keeps the search from reaching a real one above the temporary folder.
  const root = folderWith({ '.pact.toml': '', ...files });
  const at = (path: string) => join(root, path);
  const warnings: string[] = [];
  const load = (flags: Flags = {}, env = {}, platform: NodeJS.Platform = 'linux') =>
    loadSettings(flags, {
      env,
      platform,
      cwd: at('project/deep'),
      home: at('home'),
      log: (text) => warnings.push(text),
    });
  return { at, load, warnings };
}

test('with nothing said, the defaults hold', () => {
  const { at, load } = machine();
  const { driver, driverCommand, driverAttach, driverOptions, dataHome, trace, timeoutMs } = load();
  assert.deepEqual(
    [driver, driverCommand, driverAttach, driverOptions, dataHome, trace, timeoutMs],
    ['pact-ffi', undefined, false, {}, at('home/.local/share/pact'), false, 30_000],
  );
});

test('flags beat variables, which beat the project, which beats the user', () => {
  const { load } = machine({
    [USER]: table('jobs = 4', 'timeout = 4', 'tags = "@user"', 'spec = ["V4", 1.1]'),
    [PROJECT]: `[other]\nbig = 9223372036854775807\n${table('jobs = 3', 'timeout = 3', 'tags = "@project"', 'trace = true')}`,
  });
  const env = { PACT_CONFORMANCE_JOBS: '2', PACT_CONFORMANCE_TIMEOUT: '0.5', PACT_CONFORMANCE_TAGS: '' };
  const { jobs, timeoutMs, tags, specs, trace } = load({ jobs: '1' }, env);
  assert.deepEqual([jobs, timeoutMs, tags, specs, trace], [1, 500, '@project', ['v1.1', 'v4'], true]);
  assert.equal(load({ tags: '' }).tags, undefined);
  assert.equal(load({}, { PACT_CONFORMANCE_TRACE: '0' }).trace, false);
});

test('a list in a variable is split, but not inside braces or a value', () => {
  const env = { PACT_CONFORMANCE_ONLY: '{v3,v4}/**, v2/*', PACT_CONFORMANCE_DRIVER_OPTION: 'a=1,2,b==' };
  const { only, driverOptions } = machine().load({ only: [] }, env);
  assert.deepEqual(only, ['{v3,v4}/**', 'v2/*']);
  assert.deepEqual(driverOptions, { a: '1,2', b: '=' });
});

test('paths in a file are relative to it, and other paths stay as typed', () => {
  const options = 'driver-option = { library = "./lib.so", mode = "a/b", level = 2 }';
  const { at, load } = machine({
    [PROJECT]: table('driver = "drivers/own"', 'out = "r"', 'features = "~/f"', options),
  });
  const settings = load({ baseline: './b.toml' }, { PACT_CONFORMANCE_SPEC_CASES: '~/c' });
  assert.deepEqual(
    [settings.driver, settings.out, settings.features, settings.baseline, settings.specCases],
    [at('project/drivers/own'), at('project/r'), at('home/f'), './b.toml', at('home/c')],
  );
  assert.deepEqual(settings.driverOptions, { library: at('project/lib.so'), mode: 'a/b', level: '2' });
});

test('a path in a command from a file is relative to that file', async () => {
  const { at, load } = machine({ [PROJECT]: table('driver-command = "node ./driver.js"') });
  const launch = await prepareDriver(load());
  assert.deepEqual(!launch.attach && launch.args, [at('project/driver.js')]);
});

test('the strongest source that chooses a driver decides, and takes no options of another driver', () => {
  const { load } = machine({
    [PROJECT]: table('driver-command = "own"', 'driver-option = ["a=own", "b=own"]'),
    [USER]: table('driver = "pact-js"'),
  });
  const choice = (flags: Flags) => {
    const { driver, driverCommand, driverAttach, driverOptions } = load(flags);
    return [driverAttach ? 'attach' : (driverCommand ?? driver), driverOptions];
  };
  assert.deepEqual(choice({ driverOption: ['b=flag'] }), ['own', { a: 'own', b: 'flag' }]);
  assert.deepEqual(choice({ driver: 'pact-ffi@0.4.22' }), ['pact-ffi@0.4.22', {}]);
  assert.deepEqual(choice({ driverAttach: true }), ['attach', { a: 'own', b: 'own' }]);
  assert.throws(
    () => choice({ driver: 'a', driverCommand: 'b' }),
    refusal(/^--driver and --driver-command each/),
  );
});

test('variables for the driver are merged by name, stay as typed, and are in the rerun flags', () => {
  const { load } = machine({
    [PROJECT]: table('driver = "pact-js"', '[conformance.driver-env]', 'A = "./file"', 'B = 1', 'C = true'),
  });
  const env = { PACT_CONFORMANCE_DRIVER_ENV: 'B=pact=debug,hyper=off,D=\ne=2' };
  assert.deepEqual(load({ driverEnv: ['C=a b'] }, env).driverEnv, {
    A: './file',
    B: 'pact=debug,hyper=off',
    C: 'a b',
    D: '',
    e: '2',
  });
  assert.deepEqual(load({ driver: 'pact-jvm', driverEnv: { E: 'v2' } }).rerunFlags, [
    '--driver',
    'pact-jvm',
    '--driver-env',
    'E=v2',
  ]);
  for (const driverEnv of ['A', '=1', 'A B=1', { A: '\0' }, 'PACT_DRIVER_TOKEN=1'])
    assert.throws(() => load({ driverEnv }), refusal(/^--driver-env (must be|cannot set PACT_DRIVER_TOKEN)/));
});

test('repeat is a whole number from 1 to 1000', () => {
  assert.equal(machine().load().repeat, 1);
  const { load } = machine({ [PROJECT]: table('repeat = 3') });
  assert.deepEqual([load().repeat, load({ repeat: '1000' }).repeat], [3, 1000]);
  for (const repeat of [0, '1001', 1.5, '-1', 'twice', ''])
    assert.throws(() => load({ repeat }), refusal(/^--repeat must be a whole number from 1 to 1000/));
});

test('a named file is the only one read, and must exist', () => {
  const { at, load } = machine({
    [PROJECT]: 'broken',
    'a.toml': table('jobs = 1'),
    'b.toml': table('jobs = 2'),
  });
  const env = { PACT_CONFIG_FILE: at('b.toml') };
  assert.equal(load({ config: '../../a.toml' }, env).jobs, 1);
  assert.equal(load({}, env).jobs, 2);
  assert.throws(() => load({}, { PACT_CONFIG_FILE: 'c.toml' }), refusal(/^PACT_CONFIG_FILE names c\.toml/));
});

test('the search for a project file stops at the nearest', () => {
  assert.equal(
    machine({ [PROJECT]: table('jobs = 2'), 'project/deep/.pact.toml': '' }).load().jobs,
    undefined,
  );
});

test("the user's file is where the system keeps such files, or in the old place with a warning", () => {
  const { at, load, warnings } = machine({
    'x/pact/config.toml': table('jobs = 2'),
    'home/.pact/config.toml': table('jobs = 3'),
  });
  assert.equal(load({}, { XDG_CONFIG_HOME: at('x') }).jobs, 2);
  assert.equal(load({}, { APPDATA: at('x') }, 'win32').jobs, 2);
  assert.equal(warnings.length, 0);
  assert.equal(load().jobs, 3);
  assert.match(warnings.join(), /Move it to .*\.config/);
});

test('on Windows %APPDATA% beats XDG_*, whose file is only a fallback', () => {
  const { at, load, warnings } = machine({
    'app/pact/config.toml': table('jobs = 2'),
    'xdg/pact/config.toml': table('jobs = 3'),
  });
  const xdg = { XDG_CONFIG_HOME: at('xdg'), XDG_DATA_HOME: at('xdg') };
  const { jobs, dataHome } = load({}, { ...xdg, APPDATA: at('app') }, 'win32');
  assert.deepEqual([jobs, dataHome, warnings], [2, at('app/pact'), []]);
  const withoutFile = load({}, xdg, 'win32');
  assert.deepEqual([withoutFile.jobs, withoutFile.dataHome], [3, at('home/AppData/Roaming/pact')]);
  assert.match(warnings.join(), /fallback\. Move it to .*Roaming/);
});

test('each key of ours outside its table gets a warning that names the table', () => {
  const warningsOf = (text: string) => {
    const { load, warnings } = machine({ [PROJECT]: text });
    assert.equal(load().out, undefined);
    return warnings.map((warning) => warning.replace(/^warning: .*pact\.toml: /, ''));
  };
  const everyKey = KEYS.map((key) => `${key} = "x"\n`).join('');
  const advice = (place: string) =>
    KEYS.map((key) => `"${key}" is in ${place}, and is ignored. Put it under [conformance].`);
  assert.deepEqual(warningsOf(everyKey), advice('no table'));
  assert.deepEqual(warningsOf(`[pact]\n${everyKey}`), advice('[pact]'));
  assert.deepEqual(warningsOf('data-home = "d"\nspecCases = "c"\n[driver-env]\nA = "1"'), [
    '"data-home" is in no table, and is ignored. Put it under [pact].',
    '"specCases" is in no table, and is ignored. Put it under [conformance], as "spec-cases".',
    '"driver-env" is in no table, and is ignored. Put it under [conformance].',
  ]);
  assert.deepEqual(
    warningsOf('title = "t"\n[pact]\ndata-home = "d"\nplugin-dir = "p"\n[features]\nout = "o"'),
    [],
  );
});

test('the data home has its own order', () => {
  const { at, load } = machine({ 'a.toml': '[pact]\ndata-home = "data"\nplugin-dir = "p"' });
  const [config, XDG_DATA_HOME] = [at('a.toml'), at('x')];
  assert.equal(load({ config }, { PACT_DATA_HOME: 'd', XDG_DATA_HOME }).dataHome, at('project/deep/d'));
  assert.equal(load({ config }, { XDG_DATA_HOME }).dataHome, at('data'));
  assert.equal(load({}, { XDG_DATA_HOME }).dataHome, at('x/pact'));
  assert.equal(load({}, { APPDATA: at('app') }, 'win32').dataHome, at('app/pact'));
});

test('a file gives the same settings however it was saved', () => {
  for (const saved of savedForms(table('tags = "@café"')))
    assert.equal(machine({ [PROJECT]: saved }).load().tags, '@café');
});

test('an error names the flag, the variable, or the file and key', () => {
  const { load, warnings } = machine();
  const flags = { spec: 'v5', jobs: '0', shard: '3/2', timeout: '5s', tags: '@a and', out: '' };
  for (const [name, value] of Object.entries(flags))
    assert.throws(() => load({ [name]: value }), refusal(RegExp(`^--${name}`)));
  assert.throws(() => load({ driverOption: ['a'] }), refusal(/^--driver-option must be KEY=VALUE/));
  assert.throws(() => load({ updateBaseline: true }), refusal(/--baseline FILE/));
  assert.throws(
    () => load({}, { PACT_CONFORMANCE_TRACE: 'maybe' }),
    refusal(/^PACT_CONFORMANCE_TRACE must be/),
  );
  load({}, { PACT_CONFORMANCE_BASLINE: 'a' });
  assert.match(warnings.join(), /Did you mean PACT_CONFORMANCE_BASELINE/);

  const files: [string, RegExp][] = [
    [table('driver_command = "a"'), /pact\.toml: .*"driver_command". Did you mean "driver-command"/],
    [table('jobs = 1.5'), /pact\.toml: \[conformance\] jobs must be a whole number/],
    [table('data-home = "a"'), /belongs under \[pact\]/],
    [table('out = "C:\\dir"'), /pact\.toml:2:\d+: .*Windows path/],
    [table('jobs\u00a0= 1'), /no-break space/],
    [table('driver = pact-js'), /Text needs quotes/],
    [table('driver = “a”'), /curly/],
    ['[Conformance]', /Write \[conformance\]/],
    ['conformance = 1', /must be a table/],
  ];
  for (const [text, cause] of files)
    assert.throws(() => machine({ [PROJECT]: text }).load(), refusal(cause), text);
});

test('any value of any key gives settings or a clear error', () => {
  const { load } = machine();
  const text = soupOf('1', '/', 'v3', ',', '=', '@a', ' ', '(', 'not ', '~', '\\', '\0', '\x1b', '__proto__');
  const value = fc.oneof(
    text,
    fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true, maxDepth: 2 }),
  );
  const flag = fc.constantFrom(
    ...KEYS.map((key) => key.replace(/-(.)/g, (_, letter) => letter.toUpperCase())),
  );
  fuzz(fc.tuple(flag, value), ([name, each]) => load({ [name]: each }));
});
