import type { Socket } from 'node:net';
import { MAX_LINE_BYTES } from '../base/limits';
import type { Log } from '../base/log';
import { DriverFault } from './driver';
import { LineSplitter } from './lines';
import { parseResponse, requestLine, type Response } from './protocol/messages';
import type { Operation } from './protocol/operations';

const LINE_LIMIT = `the limit of ${MAX_LINE_BYTES / 1024 / 1024} MiB for a protocol line`;

/** The socket closed. DriverProcess replaces this with a message that has the exit code or the signal. */
export class Disconnected extends DriverFault {}

/** Requests and replies on one socket, one at a time. The first invalid line closes it. */
export class Connection {
  /** Why the connection has ended, once it has. */
  fault?: DriverFault;
  private readonly lines = new LineSplitter(MAX_LINE_BYTES);
  private lastId = 0;
  private waiting?: { resolve(response: Response): void; reject(fault: DriverFault): void };

  constructor(
    private readonly socket: Socket,
    private readonly trace: Log | undefined,
    private readonly note: (text: string) => void,
  ) {
    const disconnect = (): void => this.end(new Disconnected('The driver closed the connection.'));
    socket.on('data', (chunk: Buffer) => this.read(chunk));
    socket.on('end', disconnect).on('close', disconnect).resume();
    if (socket.destroyed) disconnect();
  }

  request(name: Operation, params: object): Promise<Response> {
    return new Promise((resolve, reject) => {
      if (this.fault) throw this.fault;
      if (this.waiting) throw new Error(`${name} was sent while the driver was still busy.`);
      const line = requestLine(this.lastId + 1, name, params);
      if (Buffer.byteLength(line) > MAX_LINE_BYTES) {
        throw new DriverFault(`The ${name} request was not sent: it is over ${LINE_LIMIT}.`);
      }
      this.lastId++;
      this.waiting = { resolve, reject };
      this.trace?.(`--> ${line.trimEnd()}`);
      this.socket.write(line);
    });
  }

  end(fault: DriverFault): void {
    this.fault ??= fault;
    this.socket.destroy();
    this.waiting?.reject(this.fault);
    this.waiting = undefined;
  }

  private read(chunk: Buffer): void {
    try {
      for (const line of this.lines.push(chunk)) {
        if (line === 'too-long') throw new DriverFault(`The driver's reply is over ${LINE_LIMIT}.`);
        if (line.length > 1 || line.toString().trim()) this.deliver(line);
      }
    } catch (error) {
      if (!(error instanceof DriverFault)) throw error;
      this.end(error);
    }
  }

  private deliver(line: Buffer): void {
    this.trace?.(`<-- ${line.toString().trimEnd()}`);
    const response = parseResponse(line);
    if (!response) return;
    const { id, error } = response;
    const { waiting } = this;
    // JSON-RPC answers a request that it could not read with an error whose id is null.
    if (waiting && (id === this.lastId || (id === null && error))) {
      this.waiting = undefined;
      waiting.resolve(response);
    } else if (id !== null && id >= 1 && id <= this.lastId) {
      // A duplicate reply from an earlier check must not make the current check an error.
      this.note(`[pact-conformance ignored a second reply to request ${id}]`);
    } else {
      throw new DriverFault(`The driver replied with the id ${id}, but the last request had ${this.lastId}.`);
    }
  }
}
