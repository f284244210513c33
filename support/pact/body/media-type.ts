const TEXT_SUBTYPES = /\/(x-www-form-urlencoded|(x-)?(javascript|yaml|ndjson)|graphql|toml|sql)$|\+yaml$/;
const BINARY_TYPES = /^(image|audio|video|font|model)\//;
const BINARY_SUBTYPES =
  /[/+.-](octet-stream|pdf|protobuf|proto|grpc|avro|thrift|cbor|msgpack|bson|wasm|zip|gzip|tar|binary)$/;

/** `type/subtype` in lower case, without parameters. */
function essence(contentType: string | null): string {
  return (contentType?.split(';', 1)[0] ?? '').trim().toLowerCase();
}

export function isJsonType(contentType: string | null): boolean {
  return /[/+]json$/.test(essence(contentType));
}

export function isXmlType(contentType: string | null): boolean {
  return /[/+]xml$/.test(essence(contentType));
}

/** Known to be text, which JSON and XML are too. An unknown type is neither text nor binary. */
export function isTextType(contentType: string | null): boolean {
  const type = essence(contentType);
  return type.startsWith('text/') || isJsonType(type) || isXmlType(type) || TEXT_SUBTYPES.test(type);
}

/** Known to be binary, whatever its bytes happen to spell. */
export function isBinaryType(contentType: string | null): boolean {
  const type = essence(contentType);
  return !isTextType(type) && (BINARY_TYPES.test(type) || BINARY_SUBTYPES.test(type));
}

/** Splits outside quoted strings. */
export function piecesOf(text: string, separator: ',' | ';'): string[] {
  const pieces = [''];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"?|[,;]|[^",;]+/gs)) {
    if (token === separator) pieces.push('');
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim());
}

/** The type, and then its parameters in order of name. Of their values, only a charset has no letter case. */
export function mediaTypePieces(mediaType: string): string[] {
  const [essence = '', ...parameters] = piecesOf(mediaType, ';');
  const plain = (parameter: string): string =>
    parameter
      .replace(/^([^=]*=)"([^"\\;]*)"$/, '$1$2')
      .replace(/^charset=.*|^[^=]*/i, (caseless) => caseless.toLowerCase());
  return [essence.toLowerCase(), ...parameters.filter(Boolean).map(plain).sort()];
}
