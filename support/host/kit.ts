// The package's `pact-conformance/driver` export: the connection and error replies for a JavaScript driver.
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import {
  ADDRESS_VARIABLE,
  REFUSED_CODE,
  Refused,
  TOKEN_VARIABLE,
  UNSUPPORTED_CODE,
  Unsupported,
} from './protocol/constants';
import type { Operation, Params, Reply } from './protocol/operations';

export { PROTOCOL_VERSION, Refused, Unsupported, type Capability } from './protocol/constants';
export type { Mismatch, Operation, Params, Reply } from './protocol/operations';
export type * from '../pact/interaction';
export type { Role, Spec } from '../pact/spec';

type Handler<Name extends Operation> = (params: Params<Name>) => Reply<Name> | Promise<Reply<Name>>;

/** `hello`, and the operations of the roles that it declares. */
export type Operations = { hello: Handler<'hello'> } & { [Name in Operation]?: Handler<Name> };

const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

function errorReply(error: unknown): { code: number; message: string; data?: string } {
  if (error instanceof Unsupported) return { code: UNSUPPORTED_CODE, message: error.message };
  if (error instanceof Refused) return { code: REFUSED_CODE, message: error.message };
  if (error instanceof Error) return { code: INTERNAL_ERROR, message: error.message, data: error.stack };
  return { code: INTERNAL_ERROR, message: String(error) };
}

async function answer(operations: Operations, line: string): Promise<object> {
  const { id, method, params } = JSON.parse(line) as { id: number; method: Operation; params: never };
  const handler = operations[method];
  if (!handler) return { id, error: { code: METHOD_NOT_FOUND, message: `${method} is not implemented` } };
  try {
    return { id, result: await handler(params) };
  } catch (error) {
    return { id, error: errorReply(error) };
  }
}

/** Connects to the runner and answers it. The process ends when the runner disconnects. */
export function serve(operations: Operations): void {
  const [host, port] = process.env[ADDRESS_VARIABLE]?.split(':') ?? [];
  if (!host || !port) {
    console.error(`${ADDRESS_VARIABLE} is not set: a driver is started by pact-conformance.`);
    process.exit(2);
  }
  const socket = connect({ host, port: Number(port), noDelay: true });
  const send = (message: object): boolean =>
    socket.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  send({ method: 'connect', params: { token: process.env[TOKEN_VARIABLE] } });
  socket.on('close', () => process.exit(0));
  createInterface({ input: socket })
    .on('line', (line) => void answer(operations, line).then(send))
    .on('error', (error: Error) => console.error(`Lost the runner: ${error.message}`));
}
