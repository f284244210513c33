// The one script and the one style sheet that every page holds. `npm run build` bundles them into dist/, so the
// package needs no bundler; a checkout bundles them when a page is written.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Esbuild from 'esbuild';
import { PACKAGE_ROOT, RUNS_FROM_SOURCE } from '../../base/package';

export interface Bundle {
  script: string;
  styles: string;
}

export const BUILT_BUNDLE = join(PACKAGE_ROOT, 'dist', 'support', 'formats', 'web', 'bundle.json');

export function buildBundle(): Bundle {
  const { buildSync } = createRequire(__filename)('esbuild') as typeof Esbuild;
  const { outputFiles } = buildSync({
    absWorkingDir: __dirname,
    entryPoints: ['browser/main.ts', 'browser/styles/page.css'],
    outdir: 'unwritten',
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  const textOf = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

let bundle: Bundle | undefined;

export function pageBundle(): Bundle {
  return (bundle ??= RUNS_FROM_SOURCE
    ? buildBundle()
    : (JSON.parse(readFileSync(BUILT_BUNDLE, 'utf8')) as Bundle));
}
