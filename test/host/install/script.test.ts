import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../../support/base/package';
import { scratchFolder } from '../../../support/base/process/scratch';

function runScript(call: string) {
  const home = scratchFolder('home');
  const code = `process.stdout.write(require('./support/host/install/script').${call})`;
  const env = { ...process.env, PACT_DRIVER_FOLDER: home, PACT_DRIVER_HOME: home, PACT_DRIVER_VERSION: '1' };
  const args = ['--require', './scripts/register.js', '--eval', code];
  return spawnSync(process.execPath, args, { cwd: PACKAGE_ROOT, env, encoding: 'utf8' });
}

test("a tool that fails ends the script with the tool's output, and then the advice", () => {
  const tool = "process.execPath, ['-e', 'console.log(404); process.exit(9)']";
  const { status, stderr } = runScript(`runTool(${tool}, { whenItFails: 'Try 1.0.' })`);
  assert.deepEqual([status, stderr], [1, '404\nTry 1.0.\n']);
});

test('a tool that is missing is not taken for an unknown version', () => {
  const { status, stderr } = runScript("runTool('no-such-tool', [], { whenItFails: 'Try 1.0.' })");
  assert.equal(status, 1);
  assert.match(stderr, /^no-such-tool was not found\. .*\n$/);
});

test('a local package is unpacked, and its folder is left as it was', () => {
  const source = scratchFolder('package');
  const manifest = '{ "name": "young", "version": "1.0.0" }';
  writeFileSync(join(source, 'package.json'), manifest);
  const { stdout } = runScript(`npmUnpack(${JSON.stringify(source)}, 'No such package.')`);
  assert.equal(readFileSync(join(stdout, 'package.json'), 'utf8'), manifest);
  assert.deepEqual(readdirSync(source), ['package.json']);
});
