import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '../errors';
import { removeAtExit } from './cleanup';

let root: string | undefined;
let made = 0;

/** A new, empty folder. It is removed when this process ends, however that happens. */
export function scratchFolder(label: string): string {
  try {
    if (root === undefined) {
      root = realpathSync(mkdtempSync(join(tmpdir(), 'pact-conformance-')));
      removeAtExit(root);
    }
    const folder = join(root, `${label.replace(/[^\w-]+/g, '-').slice(0, 40)}-${++made}`);
    mkdirSync(folder);
    return folder;
  } catch (error) {
    throw new InputError(
      `Cannot make a temporary folder in ${tmpdir()}: ${messageOf(error)}. Set TMPDIR (TEMP on Windows) to a folder with room.`,
    );
  }
}
