import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, test } from 'node:test';
import { folderWith } from '../base/folder';
import { HEAD } from '../results/fixtures';
import { cli, FIRST_CONTRACT, runReport } from './cli';

const args = ['--features', FIRST_CONTRACT, '--spec', 'v1'];
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true }).filter((name) => name !== 'badges');
let green: string;

function earlierRun(): string {
  const out = folderWith({ 'notes.txt': 'mine' });
  cpSync(green, out, { recursive: true });
  return out;
}

before(async () => void (green = dirname((await runReport(args)).path)));

test('a run that ends in exit 2 leaves nothing that could pass for its result', async () => {
  for (const wrong of [
    ['--driver-command', 'node -e 0'],
    ['--baseline', 'missing.toml'],
    ['--only', 'v9/**'],
    ['--timeout', 'soon'],
  ]) {
    const out = earlierRun();
    assert.equal((await cli(['run', ...args, ...wrong, '--out', out])).code, 2);
    assert.deepEqual(filesIn(out), ['notes.txt'], wrong[0]);
  }
});

test('a merge that fails keeps its inputs, and a file that is not ours is never removed', async () => {
  const out = earlierRun();
  writeFileSync(join(out, 'index.html'), '<h1>My site</h1>');
  assert.equal((await cli(['merge', join(out, 'report.json'), 'missing.json', '--out', out])).code, 2);
  assert.deepEqual(filesIn(out).sort(), ['index.html', 'notes.txt', 'report.json']);
});

test('a baseline that --out would overwrite is refused before the run, by whatever path it is named', async () => {
  const folder = folderWith({ 'out/summary.md': HEAD, 'linked/baseline.toml': HEAD });
  symlinkSync('out', join(folder, 'alias'), 'dir');
  symlinkSync('baseline.toml', join(folder, 'linked/junit.xml'));
  const rows = [
    ['run', 'out/summary.md', 'out'],
    ['run', 'alias/../alias/summary.md', 'out'],
    ['run', 'linked/baseline.toml', 'linked'],
    ['run', 'new/badges/v3.svg', 'new'],
    ['run', 'new/Report.JSON', 'new'],
    ['interop --drivers pact-ffi', 'out/summary.md', 'out'],
    ['merge report.json', 'out/summary.md', 'alias'],
  ];
  for (const [command, baseline, out] of rows) {
    const words = [...command!.split(' '), '--baseline', baseline!, '--update-baseline', '--out', out!];
    const { code, stderr } = await cli(words, { cwd: folder });
    assert.deepEqual([code, /the baseline .* would write/.test(stderr)], [2, true], stderr);
  }
  assert.equal(readFileSync(join(folder, 'out/summary.md'), 'utf8'), HEAD);
  assert.equal(existsSync(join(folder, 'new')), false);
});
