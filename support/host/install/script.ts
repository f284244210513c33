// Shared by the built-in drivers' install.ts scripts. Each runs as a child process, in its install folder.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { extract } from 'tar';

const STDERR = 2;
const MAX_TOOL_OUTPUT_BYTES = 256 * 1024 * 1024;
const QUIET_NPM = ['--ignore-scripts', '--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'];

export interface InstallContext {
  /** The driver's folder, which is only read. */
  folder: string;
  /** The empty folder to install into. */
  home: string;
  version: string;
  /** The value of the manifest's `build-option`, when the user gave it. */
  build?: string;
}

function fail(...lines: (string | null)[]): never {
  const text = lines.map((line) => line?.trimEnd()).filter(Boolean);
  writeSync(STDERR, `${text.join('\n').slice(-8192)}\n`);
  process.exit(1);
}

export function installContext(): InstallContext {
  const { PACT_DRIVER_FOLDER: folder, PACT_DRIVER_HOME: home, PACT_DRIVER_VERSION: version } = process.env;
  if (!folder || !home || !version) fail('This script is started by `pact-conformance setup NAME`.');
  return { folder, home, version, build: process.env.PACT_DRIVER_BUILD || undefined };
}

/** Returns the tool's standard output. If it fails, prints its output, then `whenItFails`, and exits with 1. */
export function runTool(
  command: string,
  args: string[],
  { cwd, whenItFails }: { cwd?: string; whenItFails?: string } = {},
): string {
  const { error, status, signal, stdout, stderr } = spawn.sync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: MAX_TOOL_OUTPUT_BYTES,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (error && 'code' in error && error.code === 'ENOENT') {
    fail(`${command} was not found. Install it, or add its folder to PATH.`);
  }
  if (error) fail(`${command} could not be run: ${error.message}`);
  if (status !== 0) fail(stdout, stderr, whenItFails ?? `${command} failed (${signal ?? status}).`);
  return stdout;
}

/** Installs into the home's node_modules, and runs no package's scripts. */
export function npmInstall(specs: string[], whenItFails: string): void {
  const { home } = installContext();
  // Without a package.json here, npm would install into any project that it finds in a parent folder.
  const manifest = join(home, 'package.json');
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true }\n');
  const here = ['--prefix', home, '--global=false', '--dry-run=false', '--include=optional'];
  runTool('npm', ['install', ...QUIET_NPM, ...here, '--', ...specs], { cwd: home, whenItFails });
}

/** Unpacks one package under the home, without its dependencies, and returns its folder. */
export function npmUnpack(spec: string, whenItFails: string): string {
  const cwd = mkdtempSync(join(installContext().home, 'npm-'));
  const here = ['--pack-destination', cwd, '--dry-run=false'];
  runTool('npm', ['pack', ...QUIET_NPM, ...here, '--', spec], { cwd, whenItFails });
  const [tarball] = readdirSync(cwd);
  if (!tarball) fail(whenItFails);
  mkdirSync(join(cwd, 'package'));
  extract({
    file: join(cwd, tarball),
    cwd: join(cwd, 'package'),
    strip: 1,
    preserveOwner: false,
    sync: true,
  });
  rmSync(join(cwd, tarball));
  return join(cwd, 'package');
}
