import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import which from 'which';
import { InputError, messageOf } from '../../base/errors';
import type { Log } from '../../base/log';
import { OutputTail } from '../../base/process/output-tail';
import { startGroup } from '../../base/process/process-group';
import { scratchFolder } from '../../base/process/scratch';
import type { DriverChoice } from '../driver';
import { installEnvironment } from '../environment';
import { fingerprint } from './fingerprint';
import { installOnce } from './install-once';
import { locateDriver } from './locate';
import { MANIFEST_FILE, readManifest, type Manifest } from './manifest';
import { expandCommand, placeVariables, type Place } from './placeholders';

const PROGRESS_MS = 10_000;

export interface Installed {
  /** NAME@VERSION, or the name and the unreleased build. */
  label: string;
  manifest: Manifest;
  place: Place;
  /** True if `place.home` is under the data home, and false if it is a temporary folder. */
  kept: boolean;
}

function requireTools({ name, requires }: Manifest): void {
  const missing = requires.find(({ tool }) => !which.sync(tool, { nothrow: true }));
  if (!missing) return;
  throw new InputError(
    `${name} needs ${missing.tool}, which is not on PATH. ${missing.advice ?? 'Install it.'}`,
  );
}

function unreleasedBuild(manifest: Manifest, options: Record<string, string>): string | undefined {
  const option = manifest['build-option'];
  const value = option === undefined ? undefined : options[option];
  if (value === undefined) return undefined;
  // An empty value is usually an unset shell variable. Ignoring it would test the published release instead.
  if (value === '')
    throw new InputError(`--driver-option ${option}= is empty. Name a build, or leave it out.`);
  const path = resolve(value.replace(/^~(?=[\\/])/, homedir));
  return existsSync(path) ? path : value;
}

async function runCommands({ label, manifest, place }: Installed, log: Log): Promise<void> {
  const started = performance.now();
  const elapsed = (): string => `${Math.round((performance.now() - started) / 1000)} s`;
  const env = { ...installEnvironment(process.env), ...placeVariables(place) };
  log(`Installing ${label} into ${place.home}`);
  for (const words of manifest.install) {
    const [command = '', ...args] = expandCommand(words, place);
    const output = new OutputTail();
    const report = (): void => log(`  still installing (${elapsed()})${output.lastLines(1)}`);
    const progress = setInterval(report, PROGRESS_MS);
    const { ok, how } = await startGroup({ command, args, env }, place.home, output).ended;
    clearInterval(progress);
    if (ok) continue;
    // An install script ends its output with advice, which becomes the error. The earlier lines are logged.
    const lines = output.lastLines(20).split('\n');
    const advice = lines.pop()?.trim() || `Its command ${how}.`;
    if (lines.length) log(lines.join('\n'));
    throw new InputError(advice.includes(manifest.name) ? advice : `Could not install ${label}. ${advice}`);
  }
  log(`Installed ${label} in ${elapsed()}`);
}

/** Finds a driver, and installs its implementation unless that is done. Throws InputError. */
export async function installDriver(choice: DriverChoice): Promise<Installed> {
  const located = locateDriver(choice.driver);
  const manifest = readManifest(join(located.folder, MANIFEST_FILE));
  requireTools(manifest);
  const { name } = manifest;
  const version = located.version ?? manifest['default-version'];
  const build = unreleasedBuild(manifest, choice.driverOptions);
  const label = build === undefined ? `${name}@${version}` : `${name} (${build})`;
  const kept = build === undefined && manifest.install.length > 0;
  try {
    const home = kept
      ? resolve(choice.dataHome, 'conformance', name, `${version}-${fingerprint(located, manifest)}`)
      : scratchFolder(name);
    const installed = { label, manifest, kept, place: { ...located, home, version, build } };
    if (kept) await installOnce(home, choice.log, () => runCommands(installed, choice.log));
    else if (manifest.install.length > 0) await runCommands(installed, choice.log);
    return installed;
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new InputError(
      `Could not install ${label}: ${messageOf(error)}. PACT_DATA_HOME chooses the folder to install under.`,
    );
  }
}
