import { firstRepeat } from '../../base/collections';
import { InputError } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import type { Row } from './step';

/** Column names are read in any letter case and spacing. */
export function columnName(heading: string): string {
  return heading.trim().toLowerCase().replace(/\s+/g, ' ');
}

export function rowsOf([headings = [], ...lines]: readonly (readonly string[])[]): Row[] {
  const names = headings.map(columnName);
  const repeated = firstRepeat(names);
  if (repeated !== undefined) throw new InputError(`The column "${repeated}" appears twice.`);
  if (!lines.length) throw new InputError('The table needs a row under its column names.');
  return lines.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index] ?? ''])));
}

export function onlyRow([row, ...others]: Row[]): Row {
  if (!row || others.length) throw new InputError('This step takes a table with one row.');
  return row;
}

/** Throws on an unknown column. `whose` names the kind of table in the message, such as "a request". */
export function checkColumns(row: Row, known: readonly string[], whose: string): void {
  const unknown = Object.keys(row).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`"${unknown}" is no column of ${whose}.${suggestion(unknown, known)}`);
  }
}
