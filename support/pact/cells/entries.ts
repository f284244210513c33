import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';

export interface CellEntry {
  place: string;
  value: string;
}

/** Splits a cell into `PLACE: VALUE` entries at each `;` or line end that is outside a quoted key or JSON. */
export function splitEntries(cell: string): CellEntry[] {
  const entries: CellEntry[] = [];
  for (let start = skip(cell, 0, /[\s;]*/y); start < cell.length;) {
    const colon = placeEnd(cell, start);
    const end = valueEnd(cell, skip(cell, colon + 1, /\s*/y));
    entries.push({ place: cell.slice(start, colon).trim(), value: cell.slice(colon + 1, end).trim() });
    start = skip(cell, end, /[^\S\n]*/y);
    if (start < cell.length && cell[start] !== ';' && cell[start] !== '\n') {
      throw new InputError(
        `"${excerpt(cell.slice(start))}" follows a complete entry. Separate entries with ";", and write several rules for one place as [{…}, {…}].`,
      );
    }
    start = skip(cell, start, /[\s;]*/y);
  }
  return entries;
}

function skip(cell: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.test(cell) ? pattern.lastIndex : from;
}

/** Finds the colon after a place. A place may hold colons too (`$.a:b`), so it is the first one before JSON. */
function placeEnd(cell: string, start: number): number {
  for (let at = start; at < cell.length && cell[at] !== ';' && cell[at] !== '\n'; at++) {
    if (cell[at] === ':' && skip(cell, at, /:\s*(?:(?:OR|AND)\s*)?(?:\{|\[\s*[{\]])/iy) > at) return at;
    if (cell[start] === '$' && cell.startsWith("['", at)) at = cell.indexOf("']", at + 2);
    else if (cell[start] === '$' && cell.startsWith('["', at)) at = cell.indexOf('"]', at + 2);
    if (at < 0) break;
  }
  throw new InputError(
    `"${excerpt(cell.slice(start))}" is not an entry. Write a place, a colon and a JSON object, as in $.id: {"match": "type"}.`,
  );
}

/** The index after the value's closing bracket, or the cell's end, so that the JSON parser reports the error. */
function valueEnd(cell: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < cell.length; at++) {
    const character = cell[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
  }
  return cell.length;
}
