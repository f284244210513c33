// libpact_ffi is not on npm under its own name, but pact-js ships it, ready built, in these packages.
import { join } from 'node:path';

export interface Platform {
  os: string;
  arch: string;
  musl: boolean;
}

/** For each release of libpact_ffi, a version of @pact-foundation/pact-core that holds it. */
const PACT_CORE: Record<string, { version: string; packagePerPlatform: boolean }> = {
  '0.4.22': { version: '15.2.1', packagePerPlatform: false },
  '0.4.28': { version: '17.1.0', packagePerPlatform: true },
  '0.5.4': { version: '19.2.0', packagePerPlatform: true },
  '0.5.8': { version: '20.2.0', packagePerPlatform: true },
};
const SERVED = ['darwin-arm64', 'darwin-x64', 'linux-arm64', 'linux-x64', 'win32-x64'];
const OWN_BUILD = 'or use your own build: --driver-option library=PATH.';

/** The path of the shared library in an install folder. */
export function installedLibrary(home: string, os: string = process.platform): string {
  return join(home, { win32: 'pact_ffi.dll', darwin: 'libpact_ffi.dylib' }[os] ?? 'libpact_ffi.so');
}

/** The npm package that holds a release and the library's path in it, or else what to do instead. */
export function findRelease(
  version: string,
  { os, arch, musl }: Platform,
): { npmSpec: string; file: string } | { advice: string } {
  const core = Object.hasOwn(PACT_CORE, version) ? PACT_CORE[version] : undefined;
  if (!core) {
    const known = Object.keys(PACT_CORE).join(', ');
    return { advice: `pact-ffi has no version ${version}. Choose one of ${known}, ${OWN_BUILD}` };
  }
  if (!SERVED.includes(`${os}-${arch}`)) {
    return { advice: `npm has no libpact_ffi for ${os}-${arch}. Run on ${SERVED.join(', ')}, ${OWN_BUILD}` };
  }
  const libc = os === 'linux' ? (musl ? '-musl' : '-glibc') : '';
  const suffix = core.packagePerPlatform ? `-${os === 'win32' ? 'windows' : os}-${arch}${libc}` : '';
  const folder = join('prebuilds', `${os}-${arch}`);
  return {
    npmSpec: `@pact-foundation/pact-core${suffix}@${core.version}`,
    file: musl ? join(folder, 'libpact_ffi_musl.so') : installedLibrary(folder, os),
  };
}
