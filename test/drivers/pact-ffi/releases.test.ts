import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { findRelease } from '../../../drivers/pact-ffi/releases';

test('each platform gets its own package and file', () => {
  for (const [version, os, arch, musl, suffix, file] of [
    ['0.5.8', 'linux', 'arm64', false, '-linux-arm64-glibc@20.2.0', 'libpact_ffi.so'],
    ['0.5.4', 'linux', 'x64', true, '-linux-x64-musl@19.2.0', 'libpact_ffi_musl.so'],
    ['0.4.28', 'win32', 'x64', false, '-windows-x64@17.1.0', 'pact_ffi.dll'],
    ['0.4.22', 'darwin', 'arm64', false, '@15.2.1', 'libpact_ffi.dylib'],
  ] as const) {
    assert.deepEqual(findRelease(version, { os, arch, musl }), {
      npmSpec: `@pact-foundation/pact-core${suffix}`,
      file: join('prebuilds', `${os}-${arch}`, file),
    });
  }
});

test('an unknown version or platform gets advice', () => {
  const advice = (version: string, os: string) =>
    JSON.stringify(findRelease(version, { os, arch: 'x64', musl: false }));
  assert.match(advice('constructor', 'linux'), /Choose one of 0\.4\.22, .*library=PATH/);
  assert.match(advice('0.5.8', 'freebsd'), /no libpact_ffi for freebsd-x64.*library=PATH/);
});
