// Takes the one shared library that this machine needs out of its npm package.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installContext, npmUnpack } from '../../support/host/install/script';
import { writeSmallTrustStore } from '../../support/host/install/trust-store';
import { findRelease, installedLibrary } from './releases';

function usesMusl(): boolean {
  if (process.platform !== 'linux') return false;
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  return header.glibcVersionRuntime === undefined;
}

const { home, version, build } = installContext();

writeSmallTrustStore(home);

if (!build) {
  const release = findRelease(version, { os: process.platform, arch: process.arch, musl: usesMusl() });
  if ('advice' in release) {
    console.error(release.advice);
    process.exit(1);
  }
  const unpacked = npmUnpack(
    release.npmSpec,
    `Could not download ${release.npmSpec}. Check that npm can reach its registry.`,
  );
  renameSync(join(unpacked, release.file), installedLibrary(home));
  rmSync(unpacked, { recursive: true });
}
