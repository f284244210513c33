import { RUNS_FROM_SOURCE } from '../../base/package';
import { ownScriptArguments } from '../../base/process/own-script';
import type { InstallContext } from './script';

export const PLACEHOLDERS = ['node', 'driver', 'home', 'version'] as const;
/** Matches `{name}`, but not `${name}`, which a shell or another program may expand. */
export const PLACEHOLDER = /(?<!\$)\{([A-Za-z_-]+)\}/g;

/** The driver's folder, and the version and install folder of its implementation. */
export interface Place extends InstallContext {
  builtIn: boolean;
}

export function placeVariables({ folder, home, version, build }: Place): NodeJS.ProcessEnv {
  return {
    PACT_DRIVER_FOLDER: folder,
    PACT_DRIVER_HOME: home,
    PACT_DRIVER_VERSION: version,
    ...(build === undefined ? {} : { PACT_DRIVER_BUILD: build }),
  };
}

export function expandText(text: string, { folder, home, version }: Place): string {
  const values: Record<string, string> = { node: process.execPath, driver: folder, home, version };
  return text.replace(PLACEHOLDER, (whole, name: string) => values[name] ?? whole);
}

export function expandCommand(words: string[], place: Place): string[] {
  const compiles = words[0] === '{node}' && (place.builtIn || RUNS_FROM_SOURCE);
  const script = compiles ? words.findIndex((word) => /^\{driver\}.*\.ts$/.test(word)) : -1;
  return words
    .map((word) => expandText(word, place))
    .flatMap((word, index) => (index === script ? ownScriptArguments(word) : word));
}
