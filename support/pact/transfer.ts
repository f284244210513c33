import { isUtf8 } from 'node:buffer';
import { bytesOf } from './body/body';
import type { Headers, HttpRequest, HttpResponse, Message } from './interaction';

/** A request, a response or a message, as it crosses the wire. */
export interface Transfer {
  method?: string;
  /** The path and the query, percent-encoded. */
  target?: string;
  status?: number;
  headers: [string, string][];
  metadata?: Record<string, unknown>;
  contentType: string | null;
  bytes: Buffer;
}

export const BODILESS_STATUSES = [204, 304];

/** Characters that a URI must escape (RFC 3986). `%` and brackets are left out, so that they are sent as typed. */
const NEVER_IN_A_URI = /[^!-~]|["#<>\\^`{|}]/gu;

function escaped(text: string): string {
  const escape = (character: string): string =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return text.replace(NEVER_IN_A_URI, escape);
}

export function headerValues(headers: [string, string][], name: string): string[] {
  return headers.filter(([other]) => other.toLowerCase() === name.toLowerCase()).map(([, value]) => value);
}

export function headerLines(headers: Headers): [string, string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    values.map((value): [string, string] => [name, value]),
  );
}

export function httpTransfer(headers: [string, string][], bytes: Buffer): Transfer {
  return { headers, bytes, contentType: headerValues(headers, 'content-type')[0] ?? null };
}

export function transferOf(part: HttpRequest | HttpResponse | Message): Transfer {
  const bytes = part.body ? bytesOf(part.body) : Buffer.alloc(0);
  if ('metadata' in part) {
    return { headers: [], metadata: part.metadata, contentType: part.body?.contentType ?? null, bytes };
  }
  const transfer = httpTransfer(headerLines(part.headers), bytes);
  if ('status' in part) return { ...transfer, status: part.status };
  const query = part.queryString && `?${escaped(part.queryString)}`;
  return { ...transfer, method: part.method, target: escaped(part.path).replaceAll('?', '%3F') + query };
}

export function splitTarget(target = ''): { path: string; queryString: string } {
  const mark = target.indexOf('?');
  return mark < 0
    ? { path: target, queryString: '' }
    : { path: target.slice(0, mark), queryString: target.slice(mark + 1) };
}

export function routeOf({ method, target }: Transfer): string {
  return `${method?.toUpperCase()} ${splitTarget(target).path}`;
}

/** Node and undici treat header values as Latin-1. This and `fromRawHeaders` carry UTF-8 through them. */
export function toRawHeaders(headers: [string, string][]): string[] {
  return headers.flatMap(([name, value]) => [name, Buffer.from(value).toString('latin1')]);
}

export function fromRawHeaders(raw: readonly (string | Buffer)[]): [string, string][] {
  const text = (piece: string | Buffer = ''): string =>
    (typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece).toString();
  return raw.flatMap((name, index): [string, string][] =>
    index % 2 ? [] : [[text(name), text(raw[index + 1])]],
  );
}

const SHOWN_BYTES = 4096;

/** Text goes through `quote`; anything else is shown in base64. */
export function showBytes(bytes: Buffer, quote = (text: string) => text): string {
  const shown = bytes.subarray(0, SHOWN_BYTES);
  const rest = bytes.length > SHOWN_BYTES ? `… (${bytes.length} bytes in all)` : '';
  return (
    (isUtf8(bytes) && !bytes.includes(0) ? quote(shown.toString()) : `base64: ${shown.toString('base64')}`) +
    rest
  );
}

export function showTransfer(transfer: Transfer): string {
  const { method, target, status, metadata, contentType, headers, bytes } = transfer;
  const lines = metadata
    ? [`Message (${contentType ?? 'no type'}), metadata ${JSON.stringify(metadata)}`]
    : [status ? `HTTP ${status}` : `${method} ${target}`, ...headers.map((line) => line.join(': '))];
  return [...lines, ...(bytes.length ? ['', showBytes(bytes)] : [])].join('\n');
}
