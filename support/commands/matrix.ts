import { join } from 'node:path';
import { InputError } from '../base/errors';
import { renderMatrixTable } from '../formats/matrix';
import { writeOutFolder, matrixFiles } from '../formats/out-folder';
import { terminalLine } from '../formats/terminal-text';
import { buildMatrix } from '../results/matrix/build';
import { readReport } from '../results/read';
import { MATRIX_FILES, prepareOutFolder } from './out-folder';

/** Disagreements are what a matrix is for, so they leave the exit code at 0. */
export function matrix(paths: readonly string[], out: string): void {
  if (!out) throw new InputError('--out needs the name of a folder.');
  const built = buildMatrix(paths.map((path) => ({ path, report: readReport(path) })));
  prepareOutFolder({ out }, MATRIX_FILES);
  writeOutFolder(out, matrixFiles(built));
  const wrote = `Wrote ${join(out, 'index.html')} and ${join(out, 'summary.md')}.`;
  console.log(`${renderMatrixTable(built)}\n\n${terminalLine(wrote)}`);
}
