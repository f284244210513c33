// Cucumber would bury a refusal under stack traces and exit 1, as it does for a broken gate.
import { InputError } from '../../base/errors';
import { printable } from '../../base/text/printable';
import { IS_WORKER, leaveNote, openNotes, refusalInNotes } from './workers';

let refused = false;

function refuse(message: string | undefined): void {
  if (refused || message === undefined) return;
  refused = true;
  if (IS_WORKER) leaveNote('refusal', message);
  else console.error(`error: ${printable(message)}`);
  process.exitCode = 2;
}

export function endOnRefusal(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  refuse(error.message);
  process.exit();
}

export function orEnd<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    return endOnRefusal(error);
  }
}

/** Runs a hook or a step. A worker that ended would crash Cucumber's formatters, so it skips the rest instead. */
export async function unlessRefused<Value>(work: () => Value | Promise<Value>): Promise<Value | 'skipped'> {
  if (refused) return 'skipped';
  try {
    return await work();
  } catch (error) {
    if (!IS_WORKER || !(error instanceof InputError)) return endOnRefusal(error);
    refuse(error.message);
    return 'skipped';
  }
}

/** Makes the main process end on what only the workers, or all the scenarios together, can show. */
export function refuseAtExit(): void {
  if (IS_WORKER) return;
  orEnd(openNotes);
  process.once('exit', () => refuse(refusalInNotes()));
}
