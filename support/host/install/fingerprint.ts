import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { RUNS_FROM_SOURCE, SUITE_VERSION } from '../../base/package';
import { reading } from '../../base/files/read';
import type { Located } from './locate';
import type { Manifest } from './manifest';

function filesUnder(folder: string, path: string): string[] {
  const found = statSync(join(folder, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found?.isFile() ? [path] : [];
  return readdirSync(join(folder, path), { withFileTypes: true })
    .filter(({ name }) => name !== '.git' && name !== 'node_modules')
    .map((entry) => ({ entry, inner: posix.join(path, entry.name) }))
    .filter(({ entry, inner }) => !entry.isSymbolicLink() || isFile(join(folder, inner)))
    .flatMap(({ inner }) => filesUnder(folder, inner));
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function inputFiles(folder: string, manifest: Manifest): string[] {
  const listed = manifest['install-inputs'].flatMap((glob) => {
    const { base, isGlob } = picomatch.scan(glob);
    const matches = picomatch(glob, { dot: true });
    return filesUnder(folder, base).filter((path) => !isGlob || matches(path));
  });
  const named = manifest.install
    .flat()
    .flatMap((word) => /^\{driver\}\/(.+)/.exec(word)?.[1] ?? [])
    .filter((path) => isFile(join(folder, path)));
  return [...new Set([...listed, ...named])].sort();
}

/**
 * Changes when an install would come out differently. It is part of the install's folder name, so a new
 * install never replaces one that another run is using.
 */
export function fingerprint({ folder, builtIn }: Located, manifest: Manifest): string {
  const hash = createHash('sha256');
  // The published package holds its install scripts only in compiled form, so its version stands for them.
  const origin = builtIn ? RUNS_FROM_SOURCE || SUITE_VERSION : folder;
  hash.update(JSON.stringify([process.platform, process.arch, origin, manifest.install]));
  for (const path of reading(folder, () => inputFiles(folder, manifest))) {
    const contents = reading(join(folder, path), () => readFileSync(join(folder, path)));
    hash.update(`\0${path}\0${contents.length}\0`).update(contents);
  }
  return hash.digest('hex').slice(0, 10);
}
