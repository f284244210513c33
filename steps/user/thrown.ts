// Calls a user's code, and describes what it threw in place of a stack trace.
import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

/** A `process.exit(0)` in `work` would pass for a gate that holds, so it throws instead. */
export function withoutExit<Value>(work: () => Value): Value {
  const { exit } = process;
  process.exit = () => {
    throw new Error('it calls process.exit()');
  };
  try {
    return work();
  } finally {
    process.exit = exit;
  }
}

export function thrownText(error: unknown): string {
  if (error instanceof Error) return error.message || error.name;
  return typeof error === 'string' ? error : inspect(error, { breakLength: Infinity });
}

/** `file`, with the line if the error passed through it. A stack names an ES module by its URL. */
export function placeOf(error: unknown, file: string): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const path = realpathSync(file);
  const line = [path, pathToFileURL(path).href]
    .map((name) => /^\d+/.exec(stack.split(`${name}:`)[1] ?? '')?.[0])
    .find(Boolean);
  return line ? `${file}:${line}` : file;
}
