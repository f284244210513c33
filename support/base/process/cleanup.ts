// Tracks our child processes and temporary folders, and removes them however this process ends.
import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { PACKAGE_ROOT } from '../package';
import { clearAway, type Leftovers } from './leftovers';
import { ownScriptArguments } from './own-script';

const leftovers: Leftovers = { groups: [], folders: [] };
let watchdog: ChildProcess | undefined;

function startWatchdog(): ChildProcess {
  const script = ownScriptArguments(join(PACKAGE_ROOT, 'support/base/process/watchdog.ts'));
  // Detached, so that it survives a kill of the runner's whole process group.
  const child = spawn(process.execPath, script, {
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  // The watchdog matters only if we are killed with SIGKILL, so a run goes on without it.
  child.on('error', () => undefined).unref();
  (child.stdin as Socket | null)?.on('error', () => undefined).unref();
  onExit(() => {
    clearAway(leftovers);
    child.kill('SIGKILL');
  });
  return child;
}

function tellWatchdog(): void {
  watchdog ??= startWatchdog();
  watchdog.stdin?.write(`${JSON.stringify(leftovers)}\n`);
}

export function removeAtExit(folder: string): void {
  leftovers.folders.push(folder);
  tellWatchdog();
}

/** Call the returned function once the group has ended, because the system may reuse its id. */
export function killAtExit(group: number): () => void {
  leftovers.groups.push(group);
  tellWatchdog();
  return () => {
    leftovers.groups = leftovers.groups.filter((other) => other !== group);
    tellWatchdog();
  };
}
