import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../../base/errors';
import { isMissing, readText } from '../../base/files/read';
import { parseTomlFile } from '../../base/files/toml';
import { printable } from '../../base/text/printable';
import type { Context } from './context';
import { misplacedKeys } from './misplaced';
import * as values from './values';

export interface ConfigFile {
  shownAs: string;
  folder: string;
  conformance: Record<string, unknown>;
  /** The table that all Pact tools share. */
  pact: Record<string, unknown>;
}

/** The configuration files that apply, in order of precedence. */
export function configFiles(flag: string | undefined, context: Context): ConfigFile[] {
  const named = flag ?? (context.env.PACT_CONFIG_FILE || undefined);
  if (named === undefined) {
    const found = [projectFile(context.cwd, context), userFile(context)];
    return found
      .filter((path) => path !== undefined)
      .map((path) => readConfig(path, printable(path), context));
  }
  const name = flag === undefined ? 'PACT_CONFIG_FILE' : '--config';
  const path = resolve(context.cwd, values.path(named, { name, home: context.home }));
  if (isMissing(path, printable(named)))
    throw new InputError(`${name} names ${printable(named)}, and there is no such file.`);
  return [readConfig(path, printable(named), context)];
}

/** Where implementations are installed: an absolute path. */
export function dataHome(files: ConfigFile[], context: Context): string {
  const { env, cwd, home, platform } = context;
  if (env.PACT_DATA_HOME)
    return resolve(cwd, values.path(env.PACT_DATA_HOME, { name: 'PACT_DATA_HOME', home }));
  for (const { pact, shownAs, folder } of files) {
    if ('data-home' in pact)
      return values.path(pact['data-home'], { name: `${shownAs}: [pact] data-home`, home, folder });
  }
  const unixFolder = xdgFolder(env.XDG_DATA_HOME) ?? join(home, '.local', 'share');
  return join(platform === 'win32' ? appData(context) : unixFolder, 'pact');
}

function appData({ env, home }: Context): string {
  return env.APPDATA || join(home, 'AppData', 'Roaming');
}

/** The XDG specification says to ignore a relative path. */
function xdgFolder(value: string | undefined): string | undefined {
  return value && isAbsolute(value) ? value : undefined;
}

function projectFile(folder: string, context: Context): string | undefined {
  const [first, second] = ['pact.toml', '.pact.toml'].map((name) => join(folder, name)).filter(existsSync);
  if (second) context.log(`warning: ${printable(second)} is ignored, because pact.toml is beside it.`);
  return first ?? (dirname(folder) === folder ? undefined : projectFile(dirname(folder), context));
}

function userFile(context: Context): string | undefined {
  const { env, home, platform, log } = context;
  const under = (folder: string): string => join(folder, 'pact', 'config.toml');
  const xdg = xdgFolder(env.XDG_CONFIG_HOME);
  const usual = under(platform === 'win32' ? appData(context) : (xdg ?? join(home, '.config')));
  // The Pact configuration RFC has no XDG on Windows. A file that a user keeps there must still open.
  const found = [usual, ...(xdg ? [under(xdg)] : []), join(home, '.pact', 'config.toml')].find(existsSync);
  if (found && found !== usual)
    log(printable(`warning: ${found} is read only as a fallback. Move it to ${usual}.`));
  return found;
}

function readConfig(path: string, shownAs: string, { log }: Context): ConfigFile {
  const document = parseTomlFile(readText(path, shownAs), shownAs);
  const table = (name: string): Record<string, unknown> => {
    const value = document[name] ?? {};
    if (values.isTable(value)) return value;
    throw new InputError(
      `${shownAs}: ${name} must be a table. Write [${name}] on a line, and its keys below.`,
    );
  };
  for (const name of Object.keys(document)) {
    if (/^(pact[-_]?)?conformance$/i.test(name) && name !== 'conformance') {
      throw new InputError(`${shownAs}: [${name}] would be ignored. Write [conformance].`);
    }
  }
  for (const warning of misplacedKeys(document)) log(`warning: ${shownAs}: ${warning}`);
  return { shownAs, folder: dirname(path), conformance: table('conformance'), pact: table('pact') };
}
