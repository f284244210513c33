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

/** Runs `work`, and turns a file system error into an InputError that names `shownAs`. */
export function reading<Value>(shownAs: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(error, shownAs);
  }
}

/** Unlike `existsSync`, it throws for a path that cannot be examined, such as one without permission. */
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

/** Undefined if the path is missing or cannot be examined. */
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

/** Reads a UTF-8 or UTF-16 file. The result has no BOM, and LF line ends. */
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

  // Without a BOM, UTF-16 is recognised by its ASCII characters, which all have a zero byte on the same side.
  // Chinese text may have few of them, so one is enough if the bytes are not UTF-8 and decode to clean lines.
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
  // Decoding replaces invalid bytes, so the first one is where the re-encoded text differs from the file.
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
