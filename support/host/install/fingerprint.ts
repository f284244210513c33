import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { reading, statOf } from '../../base/files/read';
import { RUNS_FROM_SOURCE, SUITE_VERSION } from '../../base/package';
import type { Located } from './locate';
import type { Manifest } from './manifest';

function inputFiles(folder: string, manifest: Manifest): string[] {
  const ignore = ['**/.git/**', '**/node_modules/**'];
  const listed = globSync(manifest['install-inputs'], { cwd: folder, dot: true, ignore });
  const named = manifest.install
    .flat()
    .flatMap((word) => /^\{driver\}\/(.+)/.exec(word)?.[1] ?? [])
    .filter((path) => statOf(join(folder, path))?.isFile());
  return [...new Set([...listed, ...named])].sort();
}

/**
 * A hash of everything that determines an install. It is part of the install's folder name, so a new
 * install never replaces one that another run is using.
 */
export function fingerprint({ folder, builtIn }: Located, manifest: Manifest): string {
  const hash = createHash('sha256');
  // The published package has no install.ts files to hash, so its version is hashed instead.
  const origin = builtIn ? RUNS_FROM_SOURCE || SUITE_VERSION : folder;
  hash.update(JSON.stringify([process.platform, process.arch, origin, manifest.install]));
  for (const path of reading(folder, () => inputFiles(folder, manifest))) {
    const contents = reading(join(folder, path), () => readFileSync(join(folder, path)));
    hash.update(`\0${path}\0${contents.length}\0`).update(contents);
  }
  return hash.digest('hex').slice(0, 10);
}
