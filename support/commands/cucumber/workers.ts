// Under --parallel no worker sees the whole run, and Cucumber turns a worker's exit code into 1. So each leaves
// notes in a folder, and Cucumber's main process reads them as it exits.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../base/process/scratch';

type Note = 'refusal' | 'supported' | 'unsupported';

const FOLDER_VARIABLE = 'CUCUMBER_CONFORMANCE_NOTES';

export const IS_WORKER = FOLDER_VARIABLE in process.env && 'CUCUMBER_WORKER_ID' in process.env;

const pathOf = (note: Note): string => join(process.env[FOLDER_VARIABLE] ?? '', note);

/** For the main process, before it starts any worker. */
export function openNotes(): void {
  process.env[FOLDER_VARIABLE] = scratchFolder('cucumber');
}

export function leaveNote(note: Note, text = ''): void {
  writeFileSync(pathOf(note), text);
}

/** Why the run as a whole could not be made, if so. */
export function refusalInNotes(): string | undefined {
  const has = (note: Note): boolean => existsSync(pathOf(note));
  if (has('refusal')) return readFileSync(pathOf('refusal'), 'utf8');
  if (has('unsupported') && !has('supported')) return 'The driver supports none of the selected checks.';
  return undefined;
}
