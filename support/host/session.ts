// A driver for a whole run: one instance after another, as checks lose them.
import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../base/errors';
import { DEFAULT_TIMEOUT_SECONDS } from '../base/limits';
import { warnOnce } from '../base/log';
import { OutputTail } from '../base/process/output-tail';
import { withTimeLimit } from '../base/time-limit';
import { DriverFault, type Driver } from './driver';
import { Instance } from './instance';
import type { Launch } from './launch';
import { Listener } from './listener';
import type { Hello, Operation, Params, Result } from './protocol/operations';

/** After this many restarts in a row, the user is told why the run is slow. */
const RESTARTS_BEFORE_WARNING = 5;
const MAX_TIMER_MS = 2 ** 31 - 1;
const newToken = (): string => randomBytes(16).toString('hex');

class Session implements Driver {
  hello!: Hello;
  busyMs = 0;
  private readonly printed = new OutputTail();
  /** A person who attaches a driver again should not have to copy a new token. */
  private readonly attachToken = newToken();
  private instance: Instance;
  private calledInCheck = false;
  private restartsInARow = 0;
  private stopped = false;
  private fatal?: InputError;

  constructor(
    private readonly launch: Launch,
    private readonly listener: Listener,
  ) {
    this.instance = new Instance(launch, this.printed);
  }

  async start(timeoutMs: number, failure: string): Promise<Hello> {
    const { launch, instance } = this;
    const shakeHands = async (signal: AbortSignal): Promise<Hello> => {
      await instance.connect(this.listener, launch.attach ? this.attachToken : newToken(), signal);
      return instance.hello(signal);
    };
    try {
      return await withTimeLimit(launch.attach ? MAX_TIMER_MS : timeoutMs, shakeHands);
    } catch (error) {
      await instance.stop();
      throw error instanceof InputError || error instanceof DriverFault ? this.giveUp(failure, error) : error;
    }
  }

  async beginCheck(): Promise<void> {
    // What the last check printed may still be in the pipe, and so may the news that the process died.
    await nextTurn();
    if (this.fatal) throw this.fatal;
    const { fault } = this.instance;
    if (fault) await this.restart(fault);
    else if (this.calledInCheck) this.restartsInARow = 0;
    this.calledInCheck = false;
    this.printed.clear();
  }

  async call<Name extends Operation>(
    name: Name,
    params: Params<Name>,
    signal: AbortSignal,
  ): Promise<Result<Name>> {
    this.calledInCheck = true;
    const started = performance.now();
    try {
      return await this.instance.call(name, params, signal);
    } finally {
      this.busyMs += performance.now() - started;
    }
  }

  abandon(): void {
    this.instance.kill(new DriverFault('The driver was killed, as its check was given up.'));
  }

  async output(): Promise<string> {
    if (this.instance.fault) await this.instance.stop();
    // The first turn ends the current poll for input; the second makes a new one.
    await nextTurn();
    await nextTurn();
    return this.printed.text();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.instance.stop();
    this.listener.close();
  }

  private async restart(fault: DriverFault): Promise<void> {
    await this.instance.stop();
    if (this.stopped) return;
    this.printed.clear();
    this.instance = new Instance(this.launch, this.printed);
    // It is known to start, so a short --timeout on a busy machine should not end the run.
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

  private giveUp(what: string, cause: Error): InputError {
    const lines = this.printed.lastLines(30);
    const output = lines && `\nIts last output:\n${lines}`;
    this.fatal = new InputError(`The driver ${this.launch.label} ${what}. ${cause.message}${output}`);
    this.listener.close();
    return this.fatal;
  }
}

/** Starts a driver and shakes hands. Throws InputError, and leaves no process, if that fails. */
export async function startDriver(launch: Launch): Promise<Driver> {
  const listener = await Listener.open();
  const session = new Session(launch, listener);
  try {
    session.hello = await session.start(launch.timeoutMs, 'did not start');
    return session;
  } catch (error) {
    listener.close();
    throw error;
  }
}
