// Embeds JSON text in a document unchanged. Parsing a body would turn 5.0 into 5, and reorder numeric keys.
import { randomUUID } from 'node:crypto';

const MARK = randomUUID();
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g');

class RawJson {
  constructor(private readonly text: string) {}

  toJSON(): string {
    return MARK + Buffer.from(this.text).toString('base64');
  }
}

/** A placeholder that `stringifyJson` replaces with `text`, which must be valid JSON. */
export function rawJson(text: string): object {
  return new RawJson(text);
}

export function stringifyJson(value: unknown): string {
  const restore = (_: string, base64: string): string => Buffer.from(base64, 'base64').toString();
  return `${JSON.stringify(value, null, 2).replace(MARKED, restore)}\n`;
}
