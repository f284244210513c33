// Installs straight into the final folder, because a Python virtual environment cannot be moved. A marker
// file, written last, tells a finished install from an interrupted one.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../base/errors';
import type { Log } from '../../base/log';

const FINISHED_MARK = '.pact-conformance-installed';
/** The holder of a lock refreshes it every second, so a lock this old was left by a killed process. */
const STALE_LOCK_MS = 10_000;
const LOCK_POLL_MS = 100;

async function acquire(home: string, log: Log, onCompromised: () => void): Promise<() => Promise<void>> {
  const { lock } = await import('proper-lockfile');
  for (let attempt = 0; ; attempt++) {
    try {
      return await lock(home, { realpath: false, stale: STALE_LOCK_MS, update: 1000, onCompromised });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
      if (attempt === 0) log(`Waiting for another install into ${home}`);
      await sleep(LOCK_POLL_MS);
    }
  }
}

/** Runs `install` on an empty `home`, unless this or another process has finished doing so. */
export async function installOnce(home: string, log: Log, install: () => Promise<void>): Promise<void> {
  const mark = join(home, FINISHED_MARK);
  if (existsSync(mark)) return;
  mkdirSync(dirname(home), { recursive: true });
  let held = true;
  const release = await acquire(home, log, () => (held = false));
  const empty = (): void => rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  try {
    if (existsSync(mark)) return;
    empty();
    mkdirSync(home);
    await install();
    if (!held) throw new InputError(`Another process took over the install into ${home}. Try again.`);
    writeFileSync(mark, '');
  } catch (error) {
    if (held) empty();
    throw error;
  } finally {
    if (held) await release();
  }
}
