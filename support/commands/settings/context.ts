import { homedir } from 'node:os';
import { InputError } from '../../base/errors';
import { type Log, stderrLog } from '../../base/log';

/** Everything outside the flags that settings depend on. */
export interface Context {
  env: Record<string, string | undefined>;
  cwd: string;
  home: string;
  platform: NodeJS.Platform;
  log: Log;
  /** Where to show a progress bar, if anywhere. */
  progress?: NodeJS.WriteStream;
  /** When the work began, on the clock of `performance.now()`. */
  startedAt: number;
}

export function requireWorkingFolder(): void {
  try {
    process.cwd();
  } catch {
    throw new InputError('the working folder no longer exists. Change to one that does.');
  }
}

export function processContext(): Context {
  return {
    env: process.env,
    cwd: process.cwd(),
    home: homedir(),
    platform: process.platform,
    log: stderrLog,
    progress: process.stderr,
    startedAt: 0,
  };
}
