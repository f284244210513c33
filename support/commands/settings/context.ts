import { homedir } from 'node:os';

/** Everything outside the flags that settings depend on. */
export interface Context {
  env: Record<string, string | undefined>;
  cwd: string;
  home: string;
  platform: NodeJS.Platform;
  warn: (message: string) => void;
}

const warned = new Set<string>();

/** Settings may be loaded several times in one process, and one warning is enough. */
function warnOnce(message: string): void {
  if (!warned.has(message)) process.stderr.write(`warning: ${message}\n`);
  warned.add(message);
}

export function processContext(): Context {
  return {
    env: process.env,
    cwd: process.cwd(),
    home: homedir(),
    platform: process.platform,
    warn: warnOnce,
  };
}
