import type { Log } from '../base/log';
import type { Hello, Operation, Params, Result } from './protocol/operations';

/** A crash, a time-out or an invalid reply. It makes the running check an `error`. */
export class DriverFault extends Error {
  override name = 'DriverFault';
}

/** Which driver to run, from the flags and the configuration. */
export interface DriverChoice {
  /** NAME, NAME@VERSION or the path of a driver's folder. Used unless `driverCommand` or `driverAttach` is set. */
  driver: string;
  driverCommand?: string;
  /** What the command's paths are relative to, if not the working folder. */
  driverCommandFolder?: string;
  driverAttach?: boolean;
  driverOptions: Record<string, string>;
  /** Environment variables for the driver. They win over inherited ones and over the manifest's. */
  driverEnv: Record<string, string>;
  dataHome: string;
  trace?: boolean;
  log: Log;
  /** The time allowed for one check. It also limits the driver's start. */
  timeoutMs: number;
}

/** One running driver, which serves one check at a time. */
export interface Driver {
  readonly hello: Hello;
  /** The time spent waiting for replies so far. */
  readonly busyMs: number;
  /**
   * Restarts the process if it crashed or was killed in the last check, and clears that check's output.
   * Throws InputError, with the driver's last output, if it no longer starts and answers `hello`.
   */
  beginCheck(): Promise<void>;
  /** Throws Unsupported, Refused, or DriverFault. When `signal` aborts, the process is killed. */
  call<Name extends Operation>(name: Name, params: Params<Name>, signal: AbortSignal): Promise<Result<Name>>;
  /** Kills the process. For a check that stops between two calls, which may leave a mock server running. */
  abandon(): void;
  /** What the process printed since `beginCheck`. */
  output(): Promise<string>;
  stop(): Promise<void>;
}
