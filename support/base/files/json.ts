import { parse as parseWithPositions } from 'lossless-json';
import { InputError, messageOf } from '../errors';

/** Node 20's JSON.parse often names no position, so a second parser is asked for it. */
function syntaxError(path: string, text: string, original: unknown): InputError {
  try {
    parseWithPositions(text);
  } catch (error) {
    const [, cause, position] = /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    if (cause) {
      const lines = text.slice(0, Number(position)).split('\n');
      const column = (lines.at(-1) ?? '').length + 1;
      return new InputError(`${path}:${lines.length}:${column}: not valid JSON: ${cause}.`);
    }
  }
  return new InputError(`${path}: not valid JSON: ${messageOf(original)}`);
}

/** Parses a file's text, or names the line and column at which it stops being JSON. */
export function parseJsonFile(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw syntaxError(path, text, error);
  }
}
