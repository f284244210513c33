// One life of a driver: from the start of its process, through the handshake, to its end.
import { InputError } from '../base/errors';
import { clearAway } from '../base/process/leftovers';
import type { OutputTail } from '../base/process/output-tail';
import { startGroup, type Ending, type ProcessGroup } from '../base/process/process-group';
import { scratchFolder } from '../base/process/scratch';
import { Connection, Disconnected } from './connection';
import { DriverFault } from './driver';
import type { Launch } from './launch';
import type { Listener } from './listener';
import { ADDRESS_VARIABLE, PROTOCOL_VERSION, TOKEN_VARIABLE } from './protocol/constants';
import { errorOf, parseResult, type Response } from './protocol/messages';
import type { Hello, Operation, Params, Result } from './protocol/operations';

/** How long a driver whose socket has closed may take to exit by itself. */
const EXIT_MS = 1000;

export class Instance {
  private group?: ProcessGroup;
  private connection?: Connection;
  private folders: string[] = [];

  constructor(
    private readonly launch: Launch,
    private readonly output: OutputTail,
  ) {}

  /** Why this instance can serve no more, once that is so. */
  get fault(): DriverFault | undefined {
    return this.connection?.fault;
  }

  /** Starts the process, or asks the user to, and waits for it. Throws InputError. */
  async connect(listener: Listener, token: string, signal: AbortSignal): Promise<void> {
    const connected = listener.expect(token);
    const { launch } = this;
    const variables = { ...launch.driverEnv, [ADDRESS_VARIABLE]: listener.address, [TOKEN_VARIABLE]: token };
    if (launch.attach) {
      const settings = Object.entries({ PACT_DO_NOT_TRACK: true, ...variables }).map((pair) =>
        pair.join('='),
      );
      launch.log(`Waiting for a driver. Start it with these in its environment:\n${settings.join('\n')}`);
    } else {
      const [cwd, temp] = [scratchFolder('driver'), scratchFolder('driver-temp')];
      this.folders = [cwd, temp];
      const env = { ...launch.env, PWD: cwd, TMPDIR: temp, TMP: temp, TEMP: temp, ...variables };
      this.group = startGroup({ ...launch, env }, cwd, this.output);
    }
    const socket = await new Promise<Awaited<typeof connected>>((resolve, reject) => {
      const fail = (what: string): void => {
        const hint = ` A connection was refused, as its first line was not "connect" with ${TOKEN_VARIABLE}.`;
        reject(new InputError(`It ${what}.${listener.refused ? hint : ''}`));
      };
      void connected.then(resolve);
      void this.group?.ended.then(({ how, ran }) => fail(ran ? `${how} before it connected` : how));
      signal.addEventListener('abort', () =>
        fail(`did not connect to ${ADDRESS_VARIABLE} in time (--timeout)`),
      );
    });
    const connection = new Connection(socket, launch.trace ? launch.log : undefined, (text) =>
      this.note(text),
    );
    this.connection = connection;
    void this.group?.ended.then(() => connection.end(new Disconnected('The driver ended.')));
  }

  async hello(signal: AbortSignal): Promise<Hello> {
    const { options, cwd } = this.launch;
    const response = await this.request('hello', { protocolVersion: PROTOCOL_VERSION, options, cwd }, signal);
    // Looked at first, as another version's reply may have another shape.
    const spoken = (response.result as Partial<Hello> | null | undefined)?.protocolVersion;
    if (typeof spoken === 'number' && spoken !== PROTOCOL_VERSION) {
      throw new InputError(
        `It speaks version ${spoken} of the driver protocol, and this pact-conformance speaks version ${PROTOCOL_VERSION}. Update the older of the two.`,
      );
    }
    // Mostly a wrong option, where a stack trace would only bury the message. --trace shows it.
    if (response.error) throw new InputError(response.error.message);
    return this.resultOf('hello', response);
  }

  async call<Name extends Operation>(
    name: Name,
    params: Params<Name>,
    signal: AbortSignal,
  ): Promise<Result<Name>> {
    return this.resultOf(name, await this.request(name, params, signal));
  }

  kill(fault: DriverFault): void {
    this.group?.kill();
    this.connection?.end(fault);
  }

  /** Resolves when no process is left. A driver that is still well may first exit by itself. */
  async stop(): Promise<void> {
    if (!this.connection || this.fault) this.group?.kill();
    this.connection?.end(new DriverFault('The driver was stopped.'));
    await this.ending();
    clearAway({ groups: [], folders: this.folders });
  }

  private async request(name: Operation, params: object, signal: AbortSignal): Promise<Response> {
    if (!this.connection) throw new Error(`${name} was sent before the driver connected.`);
    const giveUp = (): void =>
      this.kill(new DriverFault(`The driver timed out: it did not answer ${name} within --timeout.`));
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    try {
      return await this.connection.request(name, params);
    } catch (error) {
      if (error instanceof Disconnected) {
        const how = (await this.ending())?.how ?? 'closed the connection';
        this.connection.fault = new DriverFault(`The driver ${how} before it answered ${name}.`);
      }
      if (this.fault) this.group?.kill();
      throw this.fault ?? error;
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  private resultOf<Name extends Operation>(name: Name, { result, error }: Response): Result<Name> {
    if (error) {
      if (error.data != null)
        this.note(typeof error.data === 'string' ? error.data : JSON.stringify(error.data));
      throw errorOf(name, error);
    }
    try {
      return parseResult(name, result);
    } catch (fault) {
      // It may have started a mock that nobody will finish, which would harm the next check.
      if (fault instanceof DriverFault) this.kill(fault);
      throw fault;
    }
  }

  /** How the process ended by itself; undefined if it had to be killed, or is not ours. */
  private async ending(): Promise<Ending | undefined> {
    let killed = false;
    const timer = setTimeout(() => {
      killed = true;
      this.group?.kill();
    }, EXIT_MS);
    const ending = await this.group?.ended;
    clearTimeout(timer);
    return killed ? undefined : ending;
  }

  private note(text: string): void {
    this.output.add(Buffer.from(`${text}\n`));
  }
}
