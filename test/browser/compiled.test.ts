import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { check, report } from '../results/matrix/reports';
import { listed, usePages } from './chromium';

const { open, folder } = usePages();

test('both pages work when made by the compiled package, which has no sources', async () => {
  const node = (...words: string[]) =>
    execFileSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
  node(
    require.resolve('typescript/bin/tsc'),
    '-p',
    PACKAGE_ROOT,
    '--noCheck',
    '--declaration',
    'false',
    '--outDir',
    'dist',
  );
  node(
    '-r',
    join(PACKAGE_ROOT, 'scripts/register.js'),
    join(PACKAGE_ROOT, 'scripts/bundle.ts'),
    'dist/support/formats/web/bundle.json',
  );
  copyFileSync(join(PACKAGE_ROOT, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const id = 'v3/http-provider/rule/a';
  writeFileSync(join(folder, 'a.json'), JSON.stringify(report('a', [check(id, 'failed')])));

  node('dist/support/commands/cli/main.js', 'matrix', 'a.json', 'a.json', '--out', 'out');
  const render = "require('./dist/support/formats/web/report-page').renderReportPage(require('./a.json'))";
  for (const html of [readFileSync(join(folder, 'out', 'index.html'), 'utf8'), node('-p', render)]) {
    assert.deepEqual(await listed(await open(html), '1 check'), [id]);
  }
});
