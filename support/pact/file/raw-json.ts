// A body goes into a pact file as typed. Parsing it would respell 5.0, and move keys that are digits.
import { randomUUID } from 'node:crypto';

const MARK = randomUUID();
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g');

class RawJson {
  constructor(private readonly text: string) {}

  toJSON(): string {
    return MARK + Buffer.from(this.text).toString('base64');
  }
}

/** Stands for `text`, which is valid JSON, in a value given to `stringifyJson`. */
export function rawJson(text: string): object {
  return new RawJson(text);
}

export function stringifyJson(value: unknown): string {
  const restore = (_: string, base64: string): string => Buffer.from(base64, 'base64').toString();
  return `${JSON.stringify(value, null, 2).replace(MARKED, restore)}\n`;
}
