import { isUtf8 } from 'node:buffer';
import { readFileSync, type Stats, statSync } from 'node:fs';
import { InputError, messageOf } from '../errors';

/** Far above any file that people write, and below the longest string that Node can hold. */
const MAX_TEXT_BYTES = 500 * 1024 * 1024;
const SNIFFED_BYTES = 4096;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'there is no permission to read it',
  EPERM: 'there is no permission to read it',
  ELOOP: 'its symbolic links go round in a loop',
  ENAMETOOLONG: 'the name is too long for a file',
};

export function unreadable(error: unknown, shownAs: string): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return new InputError(`${shownAs}: ${cause ?? `it cannot be read (${messageOf(error)})`}.`);
}

/** Runs `work` on the file system, and blames its failure on `shownAs`. */
export function reading<Value>(shownAs: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(error, shownAs);
  }
}

/** Unlike `existsSync`, it does not call a path missing when it only cannot be looked at. */
export function isMissing(path: string, shownAs = path): boolean {
  try {
    statSync(path);
    return false;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return true;
    throw unreadable(error, shownAs);
  }
}

/** Undefined if the path is missing or cannot be looked at. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A file's bytes, untouched. One past `maxBytes` is refused before it is read. */
export function readBytes(path: string, shownAs: string, maxBytes: number): Buffer {
  return reading(shownAs, () => {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError(`${shownAs}: this is a folder, and a file is needed.`);
    if (stats.size > maxBytes) {
      throw new InputError(
        `${shownAs}: its ${stats.size} bytes are past the limit of ${maxBytes / 2 ** 20} MiB.`,
      );
    }
    return readFileSync(path);
  });
}

/** A text file as people really save it, with no BOM and with LF line ends. */
export function readText(path: string, shownAs = path): string {
  return decodeText(readBytes(path, shownAs, MAX_TEXT_BYTES), shownAs);
}

export function decodeText(bytes: Buffer, shownAs: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new InputError(`${shownAs}: this file is UTF-32. Save it as UTF-8.`);
  const text = encoding === 'utf-8' ? fromUtf8(bytes, shownAs) : fromUtf16(bytes, encoding, shownAs);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (/^(?!00)..000000$|^000000(?!00)..$/.test(start)) return 'utf-32';

  // With no BOM, UTF-16 shows by its ASCII characters, each with a zero byte on the same side. They may be
  // few, among Chinese say, so any such zero is enough once the bytes cannot be UTF-8 and there is a line end.
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const lead = zeros(1) - zeros(0);
  const encoding = lead > 0 ? 'utf-16le' : 'utf-16be';
  if (Math.abs(lead) * 8 > sample.length) return encoding;
  const lines = lead === 0 || isUtf8(bytes) ? '' : new TextDecoder(encoding).decode(sample);
  return /[\r\n]/.test(lines) && !/[^\P{Cc}\s]/u.test(lines) ? encoding : 'utf-8';
}

function fromUtf16(bytes: Buffer, encoding: 'utf-16le' | 'utf-16be', shownAs: string): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = (encoding === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
  const broken = whole.length < bytes.length ? text.length : text.search(/\p{Cs}/u);
  if (broken < 0) return text;
  throw new InputError(
    `${shownAs}:${lineAt(text, broken)}: this UTF-16 file has half a character here. Save it again, as UTF-8.`,
  );
}

function fromUtf8(bytes: Buffer, shownAs: string): string {
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return text;
  // Decoding replaces what is invalid, so the fault is in the first character that does not come back.
  const again = Buffer.from(text);
  let at = again.findIndex((byte, index) => byte !== bytes[index]);
  while (((again[at] ?? 0) & 0xc0) === 0x80) at--;
  const line = lineAt(bytes.toString('latin1', 0, at), at);
  if (bytes.includes(0)) throw new InputError(`${shownAs}:${line}: this is binary data, and text is needed.`);
  throw new InputError(
    `${shownAs}:${line}: byte 0x${bytes.toString('hex', at, at + 1).toUpperCase()} is not UTF-8. ` +
      'The file seems to be in a legacy code page, such as Windows-1252 or Latin-1. Save it as UTF-8.',
  );
}
