import { homedir } from 'node:os';
import { type Log, stderrLog } from '../../base/log';

/** Everything outside the flags that settings depend on. */
export interface Context {
  env: Record<string, string | undefined>;
  cwd: string;
  home: string;
  platform: NodeJS.Platform;
  log: Log;
  /** Where to draw a progress bar, if anywhere. */
  progress?: NodeJS.WriteStream;
  /** When the work began, on the clock of `performance.now()`. */
  startedAt: number;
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
