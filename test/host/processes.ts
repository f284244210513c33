// Starts and watches real processes, for the tests of drivers and installs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PACKAGE_ROOT } from '../../support/base/package';

export const BROKEN_DRIVER = join(__dirname, 'broken', 'driver.js');
export const brokenCommand = (flags = '') => `"${process.execPath}" "${BROKEN_DRIVER}" ${flags}`;

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, a dead orphan may stay a zombie, which still has its process id.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export const pidsIn = (file: string) =>
  existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean).map(Number) : [];

export async function until(what: string, holds: () => unknown) {
  for (const deadline = Date.now() + 90_000; !holds(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`It never happened that ${what}.`);
  }
}

export const allEnded = (file: string) => until('all processes ended', () => !pidsIn(file).some(isRunning));

/** Starts the CLI in `folder`, which is also its home folder and holds its data home. */
export function startCli(folder: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const own = { HOME: folder, XDG_CONFIG_HOME: folder, PACT_DATA_HOME: join(folder, 'data') };
  const child = spawn(process.execPath, [join(PACKAGE_ROOT, 'bin', 'pact-conformance.js'), ...args], {
    cwd: folder,
    env: { ...process.env, ...own, ...env },
  });
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (seen.stdout += text));
  child.stderr.on('data', (text) => (seen.stderr += text));
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...seen }));
  return { child, seen, ended };
}
