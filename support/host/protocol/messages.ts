// Writes and parses the lines of the driver protocol. An invalid line throws DriverFault.
import { z } from 'zod';
import { keyPath } from '../../base/files/format';
import { MAX_NESTING } from '../../base/limits';
import { jsonNestsTooDeep } from '../../base/text/nesting';
import { clipped } from '../../base/text/wording';
import { DriverFault } from '../driver';
import { REFUSED_CODE, Refused, UNSUPPORTED_CODE, Unsupported } from './constants';
import { OPERATIONS, type Operation, type Result } from './operations';

export const connectSchema = z.object({
  method: z.literal('connect'),
  params: z.object({ token: z.string().describe('The value of PACT_DRIVER_TOKEN.') }),
});

export const errorSchema = z.object({
  code: z
    .int()
    .describe(`${UNSUPPORTED_CODE}: unsupported. ${REFUSED_CODE}: refused. Else a driver's fault.`),
  message: z.string(),
  data: z.unknown().optional().describe('A stack trace or other detail, shown with the output.'),
});

// Some JSON libraries write a member that is not in use as null.
export const notificationSchema = z.object({
  method: z.string().describe('The runner ignores every notification but the first connect.'),
  id: z.null().optional(),
  result: z.null().optional(),
  error: z.null().optional(),
});

const responseSchema = z.object({
  id: z.int().nullable(),
  result: z.unknown().optional(),
  error: errorSchema.nullish(),
});

export type Response = z.infer<typeof responseSchema>;

const LOOPBACK_URL = /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\]):\d{1,5}\/?$/;
/** JSON allows these in a string, but the line readers of some languages end a line at them. */
const OTHER_LINE_ENDS = /[\u0085\u2028\u2029]/g;
const utf8 = new TextDecoder('utf-8', { fatal: true });

export function requestLine(id: number, method: Operation, params: object): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify({ jsonrpc: '2.0', id, method, params }).replace(OTHER_LINE_ENDS, escape)}\n`;
}

const startOf = (line: Buffer): string => clipped(line.toString('utf8', 0, 800).trim(), 200);

function parseJson(line: Buffer): unknown {
  if (jsonNestsTooDeep(line.toString('latin1')))
    throw new DriverFault(`The driver sent JSON nested over ${MAX_NESTING} deep.`);
  try {
    return JSON.parse(utf8.decode(line));
  } catch (error) {
    const wanted = error instanceof SyntaxError ? 'JSON' : 'UTF-8';
    throw new DriverFault(`The driver sent a line that is not ${wanted}: ${startOf(line)}`);
  }
}

function problems({ issues }: z.ZodError, root: string): string {
  const first = issues.slice(0, 3);
  return first.map(({ path, message }) => `${keyPath([root, ...path])}: ${message}`).join('; ');
}

/** The token of a `connect` notification, or undefined if the line is anything else. */
export function tokenOf(line: Buffer): string | undefined {
  try {
    return connectSchema.parse(parseJson(line)).params.token;
  } catch {
    return undefined;
  }
}

/** Undefined if the line is a notification. */
export function parseResponse(line: Buffer): Response | undefined {
  const json = parseJson(line);
  const { data, error } = responseSchema.safeParse(json);
  if (data?.id == null && notificationSchema.safeParse(json).success) return undefined;
  const broken = (why: string): DriverFault =>
    new DriverFault(`The driver sent a line that is not a JSON-RPC reply (${why}): ${startOf(line)}`);
  if (error) throw broken(problems(error, 'reply'));
  if (data.error && data.result != null) throw broken('it has both a result and an error');
  if (!data.error && data.result === undefined) throw broken('it has neither a result nor an error');
  return data;
}

export function parseResult<Name extends Operation>(name: Name, result: unknown): Result<Name> {
  const { data, error } = OPERATIONS[name].result.safeParse(result);
  const broken = (why: string): DriverFault =>
    new DriverFault(`The driver's reply to ${name} does not follow the protocol. ${why}`);
  if (error) throw broken(problems(error, 'result'));
  if ('url' in data && !(LOOPBACK_URL.test(data.url) && URL.canParse(data.url))) {
    throw broken(`result.url must be http://127.0.0.1:PORT, not "${data.url.slice(0, 200)}".`);
  }
  return data as Result<Name>;
}

export function errorOf(name: Operation, { code, message }: z.infer<typeof errorSchema>): Error {
  if (code === UNSUPPORTED_CODE) return new Unsupported(message);
  if (code === REFUSED_CODE) return new Refused(message);
  return new DriverFault(`The driver failed in ${name} (error ${code}): ${message.slice(0, 2000)}`);
}
