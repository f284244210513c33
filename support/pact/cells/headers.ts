import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';
import type { Headers } from '../interaction';

/** A header name (RFC 9110, 5.6.2). A leading `'` is legal there, but here it means a malformed quoted list. */
const NAME = /^(?!')[\w!#$%&'*+.^`|~-]+$/;

/** Reads `Name: value` lines, or the list `'A: b', 'C: d'`. A repeated name keeps its first spelling. */
export function parseHeadersCell(cell: string): Headers {
  const headers = new Map<string, [string, string[]]>();
  for (const line of cell.split('\n').flatMap(unquoted)) {
    const colon = line.indexOf(':');
    const name = line.slice(0, Math.max(colon, 0)).trim();
    const value = line.slice(colon + 1).trim();
    if (!NAME.test(name)) {
      throw new InputError(
        `"${excerpt(line)}" is not a header. Write Name: value, and several as 'A: b', 'C: d' or with \\n between them.`,
      );
    }
    if (/[^\P{Cc}\t]/u.test(value)) {
      throw new InputError(`The header "${excerpt(line)}" has a control character, which HTTP cannot carry.`);
    }
    const header = headers.get(name.toLowerCase()) ?? [name, []];
    header[1].push(value);
    headers.set(name.toLowerCase(), header);
  }
  return Object.fromEntries(headers.values());
}

function unquoted(text: string): string[] {
  const line = text.trim();
  if (line === '') return [];
  if (line.length < 2 || !line.startsWith("'") || !line.endsWith("'")) return [line];
  // `'A: b' 'C: d'` lacks a comma. Keep its quotes, so that the caller refuses it and does not see one header.
  if (/'\s+'[^\s:']+:/.test(line)) return [line];
  return line.slice(1, -1).split(/'\s*,\s*'(?=[^\s:']+:)/);
}
