import { isUtf8 } from 'node:buffer';

/** Decoded names and values, in order. Null is a name with no `=`. */
export function parseQuery(queryString: string): Record<string, (string | null)[]> {
  const query = new Map<string, (string | null)[]>();
  for (const piece of queryString.split('&').filter(Boolean)) {
    const equals = piece.indexOf('=');
    const name = decode(equals < 0 ? piece : piece.slice(0, equals));
    const values = query.get(name) ?? [];
    values.push(equals < 0 ? null : decode(piece.slice(equals + 1)));
    query.set(name, values);
  }
  return Object.fromEntries(query);
}

/** Percent-decodes, but keeps escapes that are not valid UTF-8. URLSearchParams would lose those bytes. */
function decode(text: string): string {
  return text
    .replaceAll('+', ' ')
    .replace(/%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi, (escapes) => {
      const bytes = Buffer.from(escapes.replaceAll('%', ''), 'hex');
      return isUtf8(bytes) ? bytes.toString('utf8') : escapes;
    });
}
