import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../base/errors';
import { isMissing } from '../../base/files/read';
import { PACKAGE_ROOT } from '../../base/package';
import { FOLDER_SAFE, FOLDER_SAFE_RULE, MANIFEST_FILE } from './manifest';

const BUILT_IN_FOLDER = join(PACKAGE_ROOT, 'drivers');

export interface Located {
  folder: string;
  builtIn: boolean;
  /** Absent when the user named none. */
  version?: string;
}

const hasManifest = (folder: string): boolean => !isMissing(join(folder, MANIFEST_FILE));

export function builtInDrivers(): string[] {
  const names = existsSync(BUILT_IN_FOLDER) ? readdirSync(BUILT_IN_FOLDER) : [];
  return names.filter((name) => hasManifest(join(BUILT_IN_FOLDER, name))).sort();
}

function find(name: string): Located | undefined {
  const path = builtInDrivers().includes(name) ? join(BUILT_IN_FOLDER, name) : resolve(name);
  const folder = basename(path) === MANIFEST_FILE ? dirname(path) : path;
  return name && hasManifest(folder) ? { folder, builtIn: dirname(folder) === BUILT_IN_FOLDER } : undefined;
}

function notFound(name: string): InputError {
  if (/[\\/]|^\./.test(name)) {
    return new InputError(
      `There is no ${join(resolve(name), MANIFEST_FILE)}. Name a driver's folder, or start a program with --driver-command.`,
    );
  }
  const known = builtInDrivers().join(', ');
  return new InputError(
    `There is no driver "${name}". Use one of ${known}, or the path of a driver's folder.`,
  );
}

/** Reads NAME[@VERSION] or PATH[@VERSION]. A path may itself hold an @, as in node_modules/@scope/driver. */
export function locateDriver(choice: string): Located {
  const whole = find(choice);
  if (whole) return whole;
  const at = choice.lastIndexOf('@');
  if (at <= 0) throw notFound(choice);
  const [name, version] = [choice.slice(0, at), choice.slice(at + 1)];
  const located = find(name);
  if (!located) throw notFound(/[\\/]/.test(version) ? choice : name);
  if (!FOLDER_SAFE.test(version)) {
    throw new InputError(`"${version}" is not a version of ${name}. Use only ${FOLDER_SAFE_RULE}.`);
  }
  return { ...located, version };
}
