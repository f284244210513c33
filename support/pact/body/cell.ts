import { extname } from 'node:path';
import { lookup } from 'mime-types';
import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';
import { checkBodyLimits } from './body';
import type { Fixtures } from './fixtures';

export interface BodyCell {
  bytes: Buffer;
  /** If the cell implies no type, this is the error to throw unless a column or header states one. */
  impliedType: string | InputError;
}

const PREFIXES = ['fixture:', 'file:', 'JSON:', 'XML:'];
const PREFIX_OR_NEAR_MISS = /^(fixture|file|json|xml)[^\S\n]*[:：]/i;

/** Reads a cell or a doc string of the body language. An empty one is no body at all. */
export function parseBodyCell(cell: string, fixtures: Fixtures): BodyCell | undefined {
  const text = cell.trim();
  if (text === '') return undefined;
  const body = read(text, fixtures);
  checkBodyLimits(body.bytes, typeof body.impliedType === 'string' ? body.impliedType : null);
  return body;
}

function read(text: string, fixtures: Fixtures): BodyCell {
  if (isQuoted(text)) return inline(text.slice(1, -1), 'text/plain');
  const [prefix, word = ''] = PREFIX_OR_NEAR_MISS.exec(text) ?? [];
  if (prefix === undefined) return inline(text, 'text/plain');
  const rest = text.slice(prefix.length).trim();
  switch (prefix) {
    case 'JSON:':
      return inline(rest, 'application/json');
    case 'XML:':
      return inline(rest, 'application/xml');
    case 'file:':
      return { bytes: fixtures.file(rest), impliedType: typeByExtension(rest) };
    case 'fixture:': {
      const { bytes, contentType } = fixtures.fixture(rest);
      return { bytes, impliedType: contentType };
    }
    default: {
      const meant = PREFIXES.find((known) => known.toLowerCase() === `${word.toLowerCase()}:`);
      throw new InputError(
        `"${excerpt(prefix)}" is not a body prefix. Write "${meant}", or put the body in quotes to send it as text.`,
      );
    }
  }
}

function isQuoted(text: string): boolean {
  return text.length >= 2 && /^['"]/.test(text) && text.at(-1) === text[0];
}

function inline(text: string, impliedType: string): BodyCell {
  if (/\p{Cs}/u.test(text)) {
    throw new InputError(
      'The body has half a character, which UTF-8 cannot carry. Use "file:" for raw bytes.',
    );
  }
  return { bytes: Buffer.from(text), impliedType };
}

function typeByExtension(name: string): string | InputError {
  return (
    lookup(extname(name)) ||
    new InputError(
      `The extension of "${excerpt(name)}" implies no content type. State one in a "content type" column.`,
    )
  );
}
