import type { Log } from '../base/log';
import type { Program } from '../base/process/process-group';
import { anchorPaths, parseCommand } from './command-line';
import type { DriverChoice } from './driver';
import { driverEnvironment } from './environment';
import { installDriver } from './install/install';
import { expandCommand, expandText, placeVariables } from './install/placeholders';

/** All that is needed to start a driver, any number of times. */
export type Launch = {
  /** What messages call the driver. */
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

/** Finds the chosen driver, and installs its implementation on first use. Throws InputError. */
export async function prepareDriver(choice: DriverChoice): Promise<Launch> {
  const { driverOptions: options, driverEnv, timeoutMs, log, trace = false } = choice;
  const common = { options, driverEnv, timeoutMs, trace, log, cwd: process.cwd() };
  if (choice.driverAttach) return { ...common, attach: true, label: 'that was attached' };

  const inherited = driverEnvironment(process.env);
  if (choice.driverCommand !== undefined) {
    const program = parseCommand(choice.driverCommand, choice.driverCommandFolder ?? common.cwd);
    const env = { ...inherited, ...program.env };
    return { ...common, attach: false, label: `\`${choice.driverCommand}\``, ...program, env };
  }

  const { label, manifest, place } = await installDriver(choice);
  const start = (process.platform === 'win32' && manifest['start-windows']) || manifest.start;
  const env = { ...inherited, ...placeVariables(place) };
  for (const [name, value] of Object.entries(manifest.env)) env[name] = expandText(value, place);
  return { ...common, attach: false, label, ...anchorPaths(expandCommand(start, place), place.folder), env };
}
