import { createHash } from 'node:crypto';
import { stringifyJson } from '../../pact/file/raw-json';

/** A `playKey` made of these values. Numbers in a body count as they were typed. */
export function playKeyOf(...parts: unknown[]): string {
  return createHash('sha256').update(stringifyJson(parts)).digest('base64');
}
