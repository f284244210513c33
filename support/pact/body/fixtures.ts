import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, isAbsolute, join, posix, relative, sep, win32 } from 'node:path';
import { InputError } from '../../base/errors';
import { decodeText, readBytes, reading } from '../../base/files/read';
import { MAX_BODY_BYTES } from '../../base/limits';
import { suggestion } from '../../base/text/nearest';
import { printable } from '../../base/text/printable';
import { excerpt } from '../../base/text/wording';
import { type Fixture, parseFixture } from './fixture-xml';

/** A body of the largest size grows almost threefold as base64 in a UTF-16 file. */
const MAX_FIXTURE_BYTES = 3 * MAX_BODY_BYTES;

/** Reads the files that `file:` and `fixture:` cells name, each once. */
export class Fixtures {
  private readonly files = new Map<string, Buffer>();
  private readonly fixtures = new Map<string, Fixture>();
  private readonly listings = new Map<string, string[]>();
  private readonly used = new Set<string>();

  constructor(private readonly folder: string) {}

  file(name: string): Buffer {
    const bytes = this.files.get(name) ?? this.read(name, MAX_BODY_BYTES);
    this.files.set(name, bytes);
    return bytes;
  }

  fixture(name: string): Fixture {
    const shownAs = this.shown(name);
    const fixture =
      this.fixtures.get(name) ??
      parseFixture(decodeText(this.read(name, MAX_FIXTURE_BYTES), shownAs), shownAs);
    this.fixtures.set(name, fixture);
    return fixture;
  }

  /** The files that no scenario has read, as sorted `/`-separated paths inside the folder. */
  unused(): string[] {
    return this.filesUnder('').filter((path) => !this.used.has(path));
  }

  private filesUnder(inside: string): string[] {
    const folder = join(this.folder, inside);
    if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
    return reading(this.shown(inside), () => readdirSync(folder, { withFileTypes: true }))
      .filter(({ name }) => !name.startsWith('.') && name.toLowerCase() !== 'readme.md')
      .flatMap((entry) => {
        const path = posix.join(inside, entry.name);
        return entry.isDirectory() ? this.filesUnder(path) : [path];
      })
      .sort();
  }

  private read(name: string, maxBytes: number): Buffer {
    return reading(this.shown(name), () => readBytes(this.locate(name), this.shown(name), maxBytes));
  }

  private locate(name: string): string {
    if (name === '') throw new InputError(`A file name is missing. Name a file inside ${this.shown('')}`);
    const segments = posix.normalize(name.replaceAll('\\', '/')).split('/');
    if (win32.isAbsolute(name) || segments[0] === '..') throw this.outside(name);
    if (!existsSync(this.folder)) {
      throw new InputError(
        `${this.shown(name)}: there is no such file, and no folder ${printable(this.folder)}.`,
      );
    }

    const spelled: string[] = [];
    for (const segment of segments.filter((each) => each !== '' && each !== '.')) {
      spelled.push(this.entry(spelled, segment, name));
      this.used.add(spelled.join('/'));
    }
    const path = realpathSync(join(this.folder, ...spelled));
    const inside = relative(realpathSync(this.folder), path);
    if (isAbsolute(inside) || inside.split(sep)[0] === '..') throw this.outside(name);
    this.used.add(inside.split(sep).join('/'));
    const stats = statSync(path);
    if (stats.isFile() || stats.isDirectory()) return path;
    throw new InputError(`${this.shown(name)}: this is not a regular file.`);
  }

  /** Looks a name up in the folder's listing, so that letter case matters on macOS and Windows too. */
  private entry(parents: string[], segment: string, name: string): string {
    const folder = join(this.folder, ...parents);
    const entries = this.listings.get(folder) ?? readdirSync(folder);
    this.listings.set(folder, entries);
    if (entries.includes(segment)) return segment;

    // macOS may store an accent apart from its letter.
    const wanted = segment.normalize();
    const same = entries.find((entry) => entry.normalize() === wanted);
    if (same !== undefined) return same;
    const otherCase = entries.find((entry) => entry.normalize().toLowerCase() === wanted.toLowerCase());
    const advice =
      otherCase === undefined
        ? suggestion(segment.slice(0, 255), entries)
        : ` Letter case matters: write "${otherCase}".`;
    throw new InputError(`${this.shown(name)}: there is no such file.${printable(advice)}`);
  }

  private outside(name: string): InputError {
    return new InputError(`"${excerpt(name)}" leads outside ${this.shown('')}. Put the file in that folder.`);
  }

  private shown(name: string): string {
    return `${printable(basename(this.folder))}/${excerpt(name)}`;
  }
}
