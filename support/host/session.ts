// Keeps a driver available for a whole run, by restarting its process after a crash or a time-out.
import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../base/errors';
import { DEFAULT_TIMEOUT_SECONDS } from '../base/limits';
import { warnOnce } from '../base/log';
import { OutputTail } from '../base/process/output-tail';
import { withTimeLimit } from '../base/time-limit';
import { DriverFault, type Driver } from './driver';
import { DriverProcess } from './driver-process';
import type { Launch } from './launch';
import { Listener } from './listener';
import type { Hello, Operation, Params, Result } from './protocol/operations';

/** After this many restarts in a row, the user is told why the run is slow. */
const RESTARTS_BEFORE_WARNING = 5;
const MAX_TIMER_MS = 2 ** 31 - 1;
const newToken = (): string => randomBytes(16).toString('hex');

class RestartingDriver implements Driver {
  hello!: Hello;
  busyMs = 0;
  private readonly outputTail = new OutputTail();
  /** A person who attaches a driver again should not have to copy a new token. */
  private readonly attachToken = newToken();
  private current: DriverProcess;
  private calledInCheck = false;
  private restartsInARow = 0;
  private stopped = false;
  private fatal?: InputError;

  constructor(
    private readonly launch: Launch,
    private readonly listener: Listener,
  ) {
    this.current = new DriverProcess(launch, this.outputTail);
  }

  async start(timeoutMs: number, failure: string): Promise<Hello> {
    const { launch, current } = this;
    const handshake = async (signal: AbortSignal): Promise<Hello> => {
      await current.connect(this.listener, launch.attach ? this.attachToken : newToken(), signal);
      return current.hello(signal);
    };
    try {
      return await withTimeLimit(launch.attach ? MAX_TIMER_MS : timeoutMs, handshake);
    } catch (error) {
      await current.stop();
      throw error instanceof InputError || error instanceof DriverFault ? this.fail(failure, error) : error;
    }
  }

  async beginCheck(): Promise<void> {
    // Lets Node deliver pending events first: the last check's output, or the exit of the process.
    await nextTurn();
    if (this.fatal) throw this.fatal;
    const { fault } = this.current;
    if (fault) await this.restart(fault);
    else if (this.calledInCheck) this.restartsInARow = 0;
    this.calledInCheck = false;
    this.outputTail.clear();
  }

  async call<Name extends Operation>(
    name: Name,
    params: Params<Name>,
    signal: AbortSignal,
  ): Promise<Result<Name>> {
    this.calledInCheck = true;
    const started = performance.now();
    try {
      return await this.current.call(name, params, signal);
    } finally {
      this.busyMs += performance.now() - started;
    }
  }

  abandon(): void {
    this.current.kill(new DriverFault('The driver was killed, as its check was given up.'));
  }

  async output(): Promise<string> {
    if (this.current.fault) await this.current.stop();
    // Two turns of the event loop guarantee one whole poll of the pipes, and so the output that was already sent.
    await nextTurn();
    await nextTurn();
    return this.outputTail.text();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.current.stop();
    this.listener.close();
  }

  private async restart(fault: DriverFault): Promise<void> {
    await this.current.stop();
    if (this.stopped) return;
    this.outputTail.clear();
    this.current = new DriverProcess(this.launch, this.outputTail);
    // The driver has started before, so a short --timeout on a busy machine should not end the run.
    const timeoutMs = Math.max(this.launch.timeoutMs, DEFAULT_TIMEOUT_SECONDS * 1000);
    await this.start(timeoutMs, 'did not start again');
    if (++this.restartsInARow === RESTARTS_BEFORE_WARNING) {
      warnOnce(
        this.launch.log,
        `the driver ${this.launch.label} was restarted after ${RESTARTS_BEFORE_WARNING} checks in a row. ${fault.message} ` +
          'The run goes on. If it is too slow, narrow it with --only, or lower --timeout so that a hang costs less.',
      );
    }
    await nextTurn();
  }

  private fail(what: string, cause: Error): InputError {
    const lines = this.outputTail.lastLines(30);
    const output = lines && `\nIts last output:\n${lines}`;
    this.fatal = new InputError(`The driver ${this.launch.label} ${what}. ${cause.message}${output}`);
    this.listener.close();
    return this.fatal;
  }
}

/** Starts a driver and sends `hello`. Throws InputError, and leaves no process, if that fails. */
export async function startDriver(launch: Launch): Promise<Driver> {
  const listener = await Listener.open();
  const driver = new RestartingDriver(launch, listener);
  try {
    driver.hello = await driver.start(launch.timeoutMs, 'did not start');
    return driver;
  } catch (error) {
    listener.close();
    throw error;
  }
}
