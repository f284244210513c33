// The package's `pact-conformance` export.
import { InputError } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import { printable } from '../../base/text/printable';
import { excerpt } from '../../base/text/wording';
import { isJsonObject } from '../../pact/cells/json';
import type { GatedReport } from '../../results/report';
import { writeFiles } from '../publish';
import { runSuite } from '../run';
import { KEYS, camelCase } from '../settings/layer';
import { type Flags, loadSettings } from '../settings/settings';

export type { CheckResult } from '../../check/result';
export type { Flags as RunSettings } from '../settings/settings';
export type { GatedReport as Report } from '../../results/report';

export interface RunOptions {
  /** Gets each line that the CLI would print on standard error: warnings, install progress, traces. */
  log?: (text: string) => void;
}

function requireKnownKeys(flags: Flags): void {
  if (!isJsonObject(flags))
    throw new InputError('run() takes an object of settings, as { driver: "pact-js" }.');
  const known = [...KEYS.map(camelCase), 'config'];
  const unknown = Object.keys(flags).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new InputError(`run() has no setting "${excerpt(unknown)}".${suggestion(unknown, known)}`);
  }
}

/**
 * Does what the `run` command does, and resolves to the data of report.json, also when the gate is broken. It
 * prints nothing and never ends the process. Where the command would exit with 2, it rejects.
 */
export async function run(flags: Flags = {}, { log }: RunOptions = {}): Promise<GatedReport> {
  requireKnownKeys(flags);
  const settings = loadSettings(flags, {
    log: (text) => log?.(printable(text)),
    progress: undefined,
    startedAt: performance.now(),
  });
  if (settings.driverAttach && !log) {
    throw new InputError(
      'driverAttach has an address to tell you. Give run() a log: run(settings, { log }).',
    );
  }
  const publication = await runSuite(settings);
  await writeFiles(publication, settings.out);
  return JSON.parse(JSON.stringify(publication.report)) as GatedReport;
}
