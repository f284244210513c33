import { join } from 'node:path';
import { InputError } from '../base/errors';
import { buildMatrix } from '../results/matrix/build';
import { renderMatrixPage } from '../formats/web/matrix-page';
import { renderMatrixMarkdown, renderMatrixTable } from '../formats/matrix';
import { readReport } from '../results/read';
import { terminalLine } from '../formats/terminal-text';
import { proveWritable, writeWhole } from '../base/files/write';

/** Disagreements are what a matrix is for, so they leave the exit code at 0. */
export function matrix(paths: readonly string[], out: string): void {
  if (!out) throw new InputError('--out needs the name of a folder.');
  const built = buildMatrix(paths.map((path) => ({ path, report: readReport(path) })));
  const [page, summary] = [join(out, 'index.html'), join(out, 'summary.md')];
  // Both are tried first, so that a new page never stands beside an old summary.
  [page, summary].forEach(proveWritable);
  writeWhole(page, renderMatrixPage(built));
  writeWhole(summary, renderMatrixMarkdown(built));
  console.log(`${renderMatrixTable(built)}\n\n${terminalLine(`Wrote ${page} and ${summary}.`)}`);
}
