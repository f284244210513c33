import { isSafeNumber } from 'lossless-json';
import { InputError, messageOf } from '../../base/errors';
import { checkJsonNesting } from '../../base/text/nesting';
import { printable } from '../../base/text/printable';
import { excerpt } from '../../base/text/wording';

/** Parses the JSON of rules, metadata and state parameters. Not for bodies, which are sent as typed. */
export function parseJsonCell(cell: string): unknown {
  const text = cell.trim();
  if (text === '') throw new InputError('JSON is needed here, and the cell is empty.');
  checkJsonNesting(text);
  const value = parse(text);
  checkNothingIsLost(text);
  return value;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${excerpt(text)} is not valid JSON. ${advice(text, messageOf(error))}`);
  }
}

/** JSON.parse rounds a long number and keeps the last of a repeated name, both in silence. */
function checkNothingIsLost(json: string): void {
  const objects: Set<string>[] = [];
  // Rewrite \" and \\ first, so that /"[^"]*"/ can match a string of any length without overflowing the stack.
  const text = json.replace(/\\["\\]/g, (escape) => (escape === '\\"' ? '\\u0022' : '\\u005c'));
  for (const [token, name] of text.matchAll(/("[^"]*")\s*:|"[^"]*"|[{}]|-?\d[\d.eE+-]*/g)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (name !== undefined) {
      const key = JSON.parse(name) as string;
      if (objects.at(-1)?.has(key))
        throw new InputError(`The name "${excerpt(key)}" is repeated in one JSON object.`);
      objects.at(-1)?.add(key);
    } else if (!token.startsWith('"') && !isSafeNumber(token) && String(Number(token)) !== token) {
      throw new InputError(
        `The number ${excerpt(token)} cannot be kept exact outside a body. Use at most 15 digits.`,
      );
    }
  }
}

function advice(text: string, cause: string): string {
  const badEscape = /\\[^"/bfnrtu]|\\u(?![\da-fA-F]{4})/.exec(text.replaceAll('\\\\', ''))?.[0];
  if (badEscape !== undefined) {
    const found = excerpt(badEscape);
    return (
      `JSON has no escape ${found}. Gherkin turns \\\\ into \\ in a table cell, ` +
      `so write \\\\\\${found} in a cell, or \\${found} in a doc string.`
    );
  }
  if (/[“”]/.test(text)) return 'Write straight double quotes, not curly ones.';
  if (/^'|[{[,:]\s?'|[{,]\s?\w+:/.test(text)) return 'Put names and strings in double quotes.';
  return `${printable(cause).replaceAll('\n', '\\n')}.`;
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
