// Kills process groups and removes folders. The watchdog loads this file, so it imports only Node's modules.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';

export interface Leftovers {
  /** Process group ids. */
  groups: number[];
  folders: string[];
}

/** Kills a process that we started, and its descendants. */
export function killGroup(pid: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // The whole group has ended already.
  }
}

export function clearAway({ groups, folders }: Leftovers): void {
  groups.forEach(killGroup);
  for (const folder of folders) {
    // A killed process may finish one last write. Node's own retries do not list the folder again.
    for (let attempt = 0; attempt < 5; attempt++) {
      try {
        rmSync(folder, { recursive: true, force: true, maxRetries: 1, retryDelay: 20 });
        break;
      } catch {
        // A failed cleanup must not change the run's exit code.
      }
    }
  }
}
