import { printable } from './printable';

const MAX_LENGTH = 60;

/** The start of a user's text, on one line, for an error message. */
export function excerpt(text: string): string {
  const start = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  return printable(start).replaceAll('\n', '\\n');
}
