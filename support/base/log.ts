import { printable } from './text/printable';

/** Takes warnings, install progress and protocol traces. The CLI prints them; the library's caller chooses. */
export type Log = (text: string) => void;

export const stderrLog: Log = (text) => console.error(printable(text));

const warned = new WeakMap<Log, Set<string>>();

/** Skips a warning that this `log` has had already, as each driver of a run would otherwise repeat it. */
export function warnOnce(log: Log, text: string): void {
  const earlier = warned.get(log) ?? new Set();
  if (!earlier.has(text)) log(`warning: ${text}`);
  warned.set(log, earlier.add(text));
}
