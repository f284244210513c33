import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/base/process/scratch';
import { findSuite } from '../support/sources/features/folders';

/** A folder that holds the suite's scenarios `times` over, each copy under ids of its own. */
export function copiedSuite(times: number): string {
  const { files, fixtures } = findSuite();
  const folder = join(scratchFolder('copies'), 'features');
  mkdirSync(folder);
  cpSync(fixtures, join(folder, 'fixtures'), { recursive: true });
  for (let copy = 0; copy < times; copy++) {
    for (const [index, { path }] of files.entries()) {
      writeFileSync(
        join(folder, `${copy}-${index}.feature`),
        readFileSync(path, 'utf8').replaceAll('@id:', `@id:copy${copy}-`),
      );
    }
  }
  return folder;
}
