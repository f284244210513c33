import type { DriverChoice } from '../../host/driver';
import { InputError } from '../../base/errors';
import { DEFAULT_TIMEOUT_SECONDS } from '../../base/limits';
import type { Spec } from '../../pact/spec';
import { type Context, processContext } from './context';
import { configFiles, dataHome } from './files';
import { environmentLayer, fileLayer, flagLayer, type Key, type Layer } from './layer';

/** The flags as commander gives them. */
export interface Flags {
  driver?: string;
  driverCommand?: string;
  driverAttach?: boolean;
  driverOption?: string[];
  spec?: string;
  tags?: string;
  only?: string[];
  features?: string;
  specCases?: string;
  baseline?: string;
  updateBaseline?: boolean;
  out?: string;
  jobs?: string;
  shard?: string;
  timeout?: string;
  config?: string;
  trace?: boolean;
}

export interface Settings {
  driver: string;
  driverCommand?: string;
  /** Set when the command is from a file: the folder to which its paths are relative. */
  driverCommandFolder?: string;
  driverAttach: boolean;
  driverOptions: Record<string, string>;
  specs?: Spec[];
  tags?: string;
  only: string[];
  features?: string;
  specCases?: string;
  baseline?: string;
  updateBaseline: boolean;
  out?: string;
  jobs?: number;
  /** `index` counts from 1. */
  shard?: { index: number; total: number };
  timeoutMs: number;
  trace: boolean;
  dataHome: string;
}

const DEFAULT_DRIVER = 'pact-ffi';

/** Flags, then `PACT_CONFORMANCE_*`, then the project's file, then the user's. */
export function loadSettings(flags: Flags, overrides: Partial<Context> = {}): Settings {
  const context = { ...processContext(), ...overrides };
  const given = [flagLayer(flags, context), environmentLayer(context)];
  const files = configFiles(flags.config, context);
  const layers = [...given, ...files.map((file) => fileLayer(file, context))];
  const setting = <K extends Key>(key: K): Layer[K] => layers.find((layer) => key in layer)?.[key];

  if (setting('update-baseline') && setting('baseline') === undefined) {
    throw new InputError('--update-baseline needs a file to write. Name one with --baseline FILE.');
  }
  return {
    ...chooseDriver(layers, setting('driver-attach') === true),
    specs: setting('spec'),
    tags: setting('tags'),
    only: setting('only') ?? [],
    features: setting('features'),
    specCases: setting('spec-cases'),
    baseline: setting('baseline'),
    updateBaseline: setting('update-baseline') ?? false,
    out: setting('out'),
    jobs: setting('jobs'),
    shard: setting('shard'),
    timeoutMs: setting('timeout') ?? DEFAULT_TIMEOUT_SECONDS * 1000,
    trace: setting('trace') ?? false,
    dataHome: dataHome(files, context),
  };
}

function chooseDriver(
  layers: Layer[],
  mayAttach: boolean,
): Pick<Settings, `driver${string}` & keyof Settings> {
  const named = (layer: Layer): string | undefined => layer.driver ?? layer['driver-command']?.text;
  const chosen = layers.find((layer) => named(layer) ?? (mayAttach && layer['driver-attach'])) ?? {};
  // Options that were written beside another driver are that driver's.
  const options = layers
    .filter(
      (layer) => named(layer) === undefined || named(layer) === named(chosen) || chosen['driver-attach'],
    )
    .toReversed()
    .flatMap((layer) => Object.entries(layer['driver-option'] ?? {}));
  return {
    driver: chosen.driver ?? DEFAULT_DRIVER,
    driverCommand: chosen['driver-command']?.text,
    driverCommandFolder: chosen['driver-command']?.folder,
    driverAttach: chosen['driver-attach'] ?? false,
    driverOptions: Object.fromEntries(options),
  };
}

export function driverChoice(settings: Settings): DriverChoice {
  const { driver, driverCommand, driverAttach, driverOptions, dataHome, trace, timeoutMs } = settings;
  return {
    driver,
    command: driverCommand,
    commandFolder: settings.driverCommandFolder,
    attach: driverAttach,
    options: driverOptions,
    dataHome,
    trace,
    timeoutMs,
  };
}
