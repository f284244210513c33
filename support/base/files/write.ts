import { accessSync, constants, mkdirSync, mkdtempSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { InputError, messageOf } from '../errors';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EISDIR: 'it is a folder',
  ENOENT: 'a symbolic link on its path leads nowhere, or its folder cannot be made',
  ELOOP: 'its symbolic links go round in a loop',
  ENAMETOOLONG: 'the name is too long for a file',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
};

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`cannot write ${path}: ${cause}.`);
  }
}

/** Makes the folder. Refuses a read-only file or a device, which the atomic rename would silently replace. */
function prepare(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return;
  if (!existing.isFile()) throw new Error(existing.isDirectory() ? CAUSES.EISDIR : 'it is not a plain file');
  accessSync(path, constants.W_OK);
}

/** Writes a file atomically: on failure, the old contents stay. Makes its folder. */
export function writeWhole(path: string, text: string | Buffer): void {
  writing(path, () => {
    prepare(path);
    // write-file-atomic does not notice a partial write on a full disk, so writeFileSync writes the text.
    writeFileAtomic.sync(path, '', { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
  });
}

/** Throws what `writeWhole` would, so that a bad output path is found before a long run and not after it. */
export function proveWritable(path: string): void {
  writing(path, () => {
    prepare(path);
    rmdirSync(mkdtempSync(join(dirname(path), '.probe-')));
  });
}
