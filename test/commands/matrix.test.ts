import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { check, report } from '../results/matrix/reports';

const folder = mkdtempSync(join(tmpdir(), 'pact-conformance-matrix-'));
after(() => rmSync(folder, { recursive: true }));

const ID = 'v3/http-provider/rule/a';
writeFileSync(
  join(folder, 'old.json'),
  JSON.stringify(report('x@1', [check(ID, 'failed', { got: 'accepted' })])),
);
writeFileSync(join(folder, 'new.json'), JSON.stringify(report('x@2', [check(ID, 'passed')])));
writeFileSync(join(folder, 'bad.json'), '{"formatVersion": 1}');

function matrix(...words: string[]) {
  const bin = join(PACKAGE_ROOT, 'bin', 'pact-conformance.js');
  return spawnSync(process.execPath, [bin, 'matrix', ...words], { cwd: folder, encoding: 'utf8' });
}

test('it prints the scores, writes both files, and exits 0 on a disagreement', () => {
  const { status, stdout } = matrix('old.json', 'new.json', '--out', 'out');
  assert.equal(status, 0);
  assert.match(stdout, /x 1 +0.0% 0\/1\/0\nx 2 +100.0% 1\/0\/0\n\nThey disagree on 1 of 1 check/);
  const read = (name: string) => readFileSync(join(folder, 'out', name), 'utf8');
  assert.ok(read('summary.md').includes(`| \`${ID}\` | **failed**: accepted | passed |`));
  assert.ok(read('index.html').includes(ID));
  assert.ok(!read('index.html').includes('sourceMappingURL'));
});

test('a bad report is named, and nothing is written', () => {
  const { status, stderr } = matrix('old.json', 'bad.json', '--out', 'unmade');
  assert.equal(status, 2);
  assert.match(stderr, /bad.json: not a valid report/);
  assert.ok(!existsSync(join(folder, 'unmade')));
});

test('when one file cannot be written, neither is', () => {
  mkdirSync(join(folder, 'blocked', 'summary.md'), { recursive: true });
  assert.equal(matrix('old.json', '--out', 'blocked').status, 2);
  assert.deepEqual(readdirSync(join(folder, 'blocked')), ['summary.md']);
});
