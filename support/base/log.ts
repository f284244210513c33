import { printable } from './text/printable';

/** Takes warnings, install progress and protocol traces. The CLI prints them; the library's caller chooses. */
export type Log = (text: string) => void;

export const stderrLog: Log = (text) => console.error(printable(text));
