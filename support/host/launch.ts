import { type Log, warnOnce } from '../base/log';
import type { Program } from '../base/process/process-group';
import { resolvePaths, parseCommand } from './command-line';
import type { DriverChoice } from './driver';
import { driverEnvironment, withheldWarning } from './environment';
import { installDriver } from './install/install';
import { expandCommand, expandText, placeVariables } from './install/placeholders';

/** How to start an installed driver. It is reused for every job and every restart. */
export type Launch = {
  /** The driver's name in messages. */
  label: string;
  options: Record<string, string>;
  /** From --driver-env. */
  driverEnv: Record<string, string>;
  /** The user's working folder. The driver itself gets a scratch one. */
  cwd: string;
  trace: boolean;
  log: Log;
  timeoutMs: number;
} & ({ attach: true } | ({ attach: false } & Program));

/** The driver's command. Its `env` holds only what the command or the manifest sets. */
async function programOf(choice: DriverChoice): Promise<Program & { label: string; withhold?: string[] }> {
  const { driverCommand, driverCommandFolder = process.cwd() } = choice;
  if (driverCommand !== undefined) {
    return { label: `\`${driverCommand}\``, ...parseCommand(driverCommand, driverCommandFolder) };
  }
  const { label, manifest, place } = await installDriver(choice);
  const start = (process.platform === 'win32' && manifest['start-windows']) || manifest.start;
  const env = placeVariables(place);
  for (const [name, value] of Object.entries(manifest.env)) env[name] = expandText(value, place);
  return {
    label,
    ...resolvePaths(expandCommand(start, place), place.folder),
    env,
    withhold: manifest.withhold,
  };
}

/** Finds the chosen driver, and installs its implementation on first use. Throws InputError. */
export async function prepareDriver(choice: DriverChoice): Promise<Launch> {
  const { driverOptions: options, driverEnv, timeoutMs, log, trace = false } = choice;
  const common = { options, driverEnv, timeoutMs, trace, log, cwd: process.cwd() };
  if (choice.driverAttach) return { ...common, attach: true, label: 'that was attached' };

  const { withhold, ...program } = await programOf(choice);
  const warning = withheldWarning(process.env, { ...program.env, ...driverEnv });
  if (warning) warnOnce(log, warning);
  return {
    ...common,
    attach: false,
    ...program,
    env: { ...driverEnvironment(process.env, withhold), ...program.env },
  };
}
