// Makes --out ready before a command does its work.
import { closeSync, openSync, readSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../base/errors';
import { statOf } from '../base/files/read';
import { proveWritable } from '../base/files/write';
import { SPECS } from '../pact/spec';

export const MATRIX_FILES = ['index.html', 'summary.md'];
export const INTEROP_FILES = ['interop.json', ...MATRIX_FILES];
export const RUN_FILES = [
  'report.json',
  ...MATRIX_FILES,
  'junit.xml',
  ...SPECS.map((spec) => `badges/${spec}.svg`),
];

/** Each file that we write has one of these near its start. */
const OUR_MARK = /^\{\s*"formatVersion"|Pact conformance|Pact interop|"pact-conformance: |"pact v\d/;
const MARK_WITHIN_BYTES = 4096;

/** With links resolved as far as the path exists. */
function realPath(path: string): string {
  if (statOf(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** Letter case is ignored, as it is by the usual file systems of Windows and macOS. */
const isSameFile = (a: string, b: string): boolean =>
  realPath(resolve(a)).toLowerCase() === realPath(resolve(b)).toLowerCase();

function isOurs(path: string): boolean {
  if (!statOf(path)?.isFile()) return false;
  const [file, start] = [openSync(path, 'r+'), Buffer.alloc(MARK_WITHIN_BYTES)];
  try {
    return OUR_MARK.test(start.toString('utf8', 0, readSync(file, start)));
  } finally {
    closeSync(file);
  }
}

/** So that a run that ends without a verdict does not leave the last one's in its place. `inputs` stay. */
export function removeEarlierResults(out: string, names: string[], inputs: readonly string[] = []): void {
  for (const path of names.map((name) => join(out, name))) {
    try {
      if (isOurs(path) && !inputs.some((input) => isSameFile(input, path))) rmSync(path);
    } catch {
      // It is read-only or out of reach, which the attempt to write it reports.
    }
  }
}

/** Refuses now what would fail or do harm at the end of the run. `names` are the files that the command writes. */
export function prepareOutFolder(
  { out, baseline }: { out?: string; baseline?: string },
  names: string[],
  inputs: readonly string[] = [],
): void {
  if (out === undefined) return;
  removeEarlierResults(out, names, baseline === undefined ? inputs : [baseline, ...inputs]);
  const clash = baseline !== undefined && names.find((name) => isSameFile(baseline, join(out, name)));
  if (clash) {
    throw new InputError(
      `the baseline ${baseline} is the ${clash} that --out ${out} would write. Give it another name.`,
    );
  }
  for (const name of names.filter((each) => !each.includes('/'))) proveWritable(join(out, name));
}
