// One process of a driver: its start, the handshake, its requests and its exit. session.ts restarts it.
import { InputError } from '../base/errors';
import { clearAway } from '../base/process/leftovers';
import type { OutputTail } from '../base/process/output-tail';
import { startGroup, type Exit, type ProcessGroup } from '../base/process/process-group';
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

export class DriverProcess {
  private group?: ProcessGroup;
  private connection?: Connection;
  private folders: string[] = [];

  constructor(
    private readonly launch: Launch,
    private readonly output: OutputTail,
  ) {}

  /** Set once the process can take no more requests. */
  get fault(): DriverFault | undefined {
    return this.connection?.fault;
  }

  /** Starts the process (with --driver-attach, the user does), and waits for it to connect. Throws InputError. */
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
    // Checked before the schema, because another protocol version may have another shape of reply.
    const version = (response.result as Partial<Hello> | null | undefined)?.protocolVersion;
    if (typeof version === 'number' && version !== PROTOCOL_VERSION) {
      throw new InputError(
        `It speaks version ${version} of the driver protocol, and this pact-conformance speaks version ${PROTOCOL_VERSION}. Update the older of the two.`,
      );
    }
    // The cause is usually a wrong option, so the driver's stack trace is left out. --trace shows it.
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

  /** Resolves when no process is left. A healthy driver gets a moment to exit by itself. */
  async stop(): Promise<void> {
    if (!this.connection || this.fault) this.group?.kill();
    this.connection?.end(new DriverFault('The driver was stopped.'));
    await this.exit();
    clearAway({ groups: [], folders: this.folders });
  }

  private async request(name: Operation, params: object, signal: AbortSignal): Promise<Response> {
    if (!this.connection) throw new Error(`${name} was sent before the driver connected.`);
    const timeOut = (): void =>
      this.kill(new DriverFault(`The driver timed out: it did not answer ${name} within --timeout.`));
    if (signal.aborted) timeOut();
    signal.addEventListener('abort', timeOut);
    try {
      return await this.connection.request(name, params);
    } catch (error) {
      if (error instanceof Disconnected) {
        const how = (await this.exit())?.how ?? 'closed the connection';
        this.connection.fault = new DriverFault(`The driver ${how} before it answered ${name}.`);
      }
      if (this.fault) this.group?.kill();
      throw this.fault ?? error;
    } finally {
      signal.removeEventListener('abort', timeOut);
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
      // The driver may have started a mock server that will get no mock.finish, and would disturb the next check.
      if (fault instanceof DriverFault) this.kill(fault);
      throw fault;
    }
  }

  /** How the process ended by itself; undefined if it had to be killed, or was attached. */
  private async exit(): Promise<Exit | undefined> {
    let killed = false;
    const timer = setTimeout(() => {
      killed = true;
      this.group?.kill();
    }, EXIT_MS);
    const exit = await this.group?.ended;
    clearTimeout(timer);
    return killed ? undefined : exit;
  }

  private note(text: string): void {
    this.output.add(Buffer.from(`${text}\n`));
  }
}
