// The cases were written for a matcher's unit tests, so some describe what no HTTP peer could send.
import { quoted } from '../../base/text/quoted';
import type { HttpRequest, HttpResponse, Message } from '../../pact/interaction';
import { BODILESS_STATUSES, headerLines } from '../../pact/transfer';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const CONTROL_CHARACTER = /[^\t -~\u0080-\uffff]/;
const OF_THE_CONNECTION = /^(connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/i;

function ofRequest({ method, path }: HttpRequest): string | undefined {
  if (path === '') return 'an empty path, which a client must send as "/" (RFC 9112, 3.2.1)';
  if (!path.startsWith('/')) return 'a path that does not start with "/"';
  return TOKEN.test(method) && method !== 'CONNECT' ? undefined : `the method ${quoted(method)} to a path`;
}

function ofResponse({ status, body }: HttpResponse): string | undefined {
  if (status < 200 || status > 599) return `a final response with the status ${status}`;
  return body?.base64 && BODILESS_STATUSES.includes(status) ? `a body with the status ${status}` : undefined;
}

function ofHeader([name, value]: [string, string]): string | undefined {
  if (!TOKEN.test(name)) return `a header named ${quoted(name)}`;
  if (OF_THE_CONNECTION.test(name))
    return `a ${name} header of the case's choosing, as it governs the connection`;
  return CONTROL_CHARACTER.test(value) ? `the control character in the header ${name}` : undefined;
}

/** Why `actual` cannot be put on the wire; undefined if it can. */
export function whyUnplayable(actual: HttpRequest | HttpResponse | Message): string | undefined {
  const reasons =
    'metadata' in actual
      ? [ofHeader(['Content-Type', actual.body?.contentType ?? ''])]
      : [
          'method' in actual ? ofRequest(actual) : ofResponse(actual),
          ...headerLines(actual.headers).map(ofHeader),
        ];
  const reason = reasons.find(Boolean);
  return reason && `HTTP cannot carry ${reason}.`;
}
