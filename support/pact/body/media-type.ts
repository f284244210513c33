const TEXT_SUBTYPES = /\/(x-www-form-urlencoded|(x-)?(javascript|yaml|ndjson)|graphql|toml|sql)$|\+yaml$/;
const BINARY_TYPES = /^(image|audio|video|font|model)\//;
const BINARY_SUBTYPES =
  /[/+.-](octet-stream|pdf|protobuf|proto|grpc|avro|thrift|cbor|msgpack|bson|wasm|zip|gzip|tar|binary)$/;

/** `type/subtype` in lower case, without parameters. */
function essence(contentType: string | null): string {
  return (contentType?.split(';', 1)[0] ?? '').trim().toLowerCase();
}

/** Whether a header or metadata key names the content type. Libraries write `contentType` and `Content-Type`. */
export const isTypeName = (name: string): boolean => /^content-?type$/i.test(name);

export function isJsonType(contentType: string | null): boolean {
  return /[/+]json$/.test(essence(contentType));
}

export function isXmlType(contentType: string | null): boolean {
  return /[/+]xml$/.test(essence(contentType));
}

/** Whether the type is known to be text, including JSON and XML. An unknown type is neither text nor binary. */
export function isTextType(contentType: string | null): boolean {
  const type = essence(contentType);
  return type.startsWith('text/') || isJsonType(type) || isXmlType(type) || TEXT_SUBTYPES.test(type);
}

/** Whether the type is known to be binary. Such a body is binary even if its bytes are valid UTF-8. */
export function isBinaryType(contentType: string | null): boolean {
  const type = essence(contentType);
  return !isTextType(type) && (BINARY_TYPES.test(type) || BINARY_SUBTYPES.test(type));
}

/** Splits a header value at `separator`, except inside quoted strings. */
export function piecesOf(text: string, separator: ',' | ';'): string[] {
  const pieces = [''];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"?|[,;]|[^",;]+/gs)) {
    if (token === separator) pieces.push('');
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim());
}

/** Normalizes a media type to its type and sorted parameters, in lower case but for values other than a charset. */
export function mediaTypePieces(mediaType: string): string[] {
  const [essence = '', ...parameters] = piecesOf(mediaType, ';');
  const plain = (parameter: string): string =>
    parameter
      .replace(/^([^=]*=)"([^"\\;]*)"$/, '$1$2')
      .replace(/^charset=.*|^[^=]*/i, (caseless) => caseless.toLowerCase());
  return [essence.toLowerCase(), ...parameters.filter(Boolean).map(plain).sort()];
}
