import { createHash } from 'node:crypto';
import { stringifyJson } from '../../pact/file/raw-json';

/** A short key under which identical work falls together. Numbers count as they were typed. */
export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(stringifyJson(parts)).digest('base64');
}
