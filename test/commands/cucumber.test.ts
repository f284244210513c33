import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { folderWith } from '../base/folder';
import { feature, PLAYED, table } from '../sources/features/compile';
import { FIRST_CONTRACT, node, oneVerdict } from './cli';

const text = readFileSync(FIRST_CONTRACT, 'utf8');

function cucumber(args: string[], settings = {}, saved = text) {
  const named = Object.entries({ FEATURES: folderWith({ 'a.feature': saved }), ...settings });
  const env = Object.fromEntries(named.map(([name, value]) => [`PACT_CONFORMANCE_${name}`, value]));
  return node([join(PACKAGE_ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js'), ...args], { env });
}

const [, command, , option] = oneVerdict('accepted');
const LENIENT = { DRIVER_COMMAND: command, DRIVER_OPTION: option };

test('plain Cucumber runs the features on the real library, and skips what it does not support', async () => {
  const { code, stdout } = await cucumber([]);
  assert.match(stdout, /4 scenarios \(1 skipped, 3 passed\)/);
  assert.equal(code, 0);
});

test('a profile plays its own version, and a scenario fails with its check', async () => {
  const { code, stdout } = await cucumber(['-p', 'v1.1'], LENIENT);
  assert.match(
    stdout,
    /v1\.1\/http-provider\/first-contract\/other-body: new failure: expected rejected, got accepted/,
  );
  assert.match(stdout, /2 scenarios \(1 failed, 1 passed\)/);
  assert.equal(code, 1);
});

test('a known failure runs, and shows as skipped with its reason', async () => {
  const entry = '[[known-failure]]\nreason = "Too lenient."\nchecks = ["**/other-body"]';
  const folder = folderWith({
    'b.toml': `format-version = 1\nimplementation = "one-verdict"\nsuite-version = "0.1.0"\n${entry}`,
  });
  const { code, stdout } = await cucumber(['-p', 'v2', '-f', 'message'], {
    ...LENIENT,
    BASELINE: join(folder, 'b.toml'),
  });
  assert.match(
    stdout,
    /v2\/http-consumer\/first-contract\/other-body: known failure: Too lenient\..*"status":"SKIPPED"/s,
  );
  assert.equal(code, 0);
});

test('a file in which Cucumber would find no scenario is refused, not passed', async () => {
  const { code, stderr } = await cucumber([], {}, text.replaceAll('\n', '\r'));
  assert.match(stderr, /a\.feature: Cucumber reads only UTF-8 with LF or CRLF/);
  assert.equal(code, 2);
});

test('a run that cannot be made is exit 2, with one line', async () => {
  const rows: [string[], object, RegExp][] = [
    [[], { BASELINE: 'gone.toml' }, /gone\.toml/],
    [[], { DRIVER: 'nobody' }, /no driver "nobody"/],
    [['--parallel', '2'], { DRIVER: 'nobody' }, /no driver "nobody"/],
    [['-p', 'v1'], { SPEC: 'v3' }, /No check is selected on v1/],
  ];
  for (const [args, settings, message] of rows) {
    const { code, stderr } = await cucumber(args, settings);
    assert.match(stderr, /^error: .*\n$/);
    assert.match(stderr, message);
    assert.equal(code, 2);
  }
});

test("a feature named by its path is the user's, with its own fixtures, in parallel too", async () => {
  const steps = `Given the contract expects\n${table({ body: 'file: mine.txt' })}\n${PLAYED}`;
  const folder = mkdtempSync(join(tmpdir(), 'features-'));
  after(() => rmSync(folder, { recursive: true }));
  cpSync(folderWith({ 'b.feature': feature(steps), 'fixtures/mine.txt': 'mine' }), folder, {
    recursive: true,
  });
  const { code, stdout } = await cucumber(['--parallel', '2', join(folder, 'b.feature')], { FEATURES: '' });
  assert.match(stdout, /1 scenario \(1 passed\)/);
  assert.equal(code, 0);
});

test('a driver that supports nothing is refused, but not one worker that was given nothing it supports', async () => {
  const parallel = ['--parallel', '4', '-f', 'summary'];
  for (const args of [[], parallel]) {
    const { code, stderr } = await cucumber(args, { ONLY: '**/first-message-unhandled/*' });
    assert.deepEqual([code, stderr], [2, 'error: The driver supports none of the selected checks.\n']);
  }
  const { code, stdout } = await cucumber(parallel);
  assert.match(stdout, /4 scenarios \(1 skipped, 3 passed\)/);
  assert.equal(code, 0);
});
