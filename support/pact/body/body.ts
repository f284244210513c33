import { isUtf8 } from 'node:buffer';
import { InputError } from '../../base/errors';
import { MAX_BODY_BYTES } from '../../base/limits';
import { checkJsonNesting, checkXmlNesting } from '../../base/text/nesting';
import type { Body } from '../interaction';
import { isBinaryType, isJsonType, isXmlType } from './media-type';

/** Throws InputError past the limits of size and nesting. */
export function makeBody(bytes: Buffer, contentType: string | null): Body {
  checkBodyLimits(bytes, contentType);
  const base64 = bytes.toString('base64');
  if (isBinaryType(contentType) || !isUtf8(bytes)) return { base64, contentType };
  return { base64, text: bytes.toString('utf8'), contentType };
}

export function bytesOf(body: Body): Buffer {
  return Buffer.from(body.base64, 'base64');
}

export function checkBodyLimits(bytes: Buffer, contentType: string | null): void {
  if (bytes.length > MAX_BODY_BYTES) {
    throw new InputError(
      `The body's ${bytes.length} bytes are past the limit of ${MAX_BODY_BYTES / 2 ** 20} MiB.`,
    );
  }
  if (isJsonType(contentType)) checkJsonNesting(bytes.toString('latin1'));
  if (isXmlType(contentType)) checkXmlNesting(bytes.toString('latin1'));
}
