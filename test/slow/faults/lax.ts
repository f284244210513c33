// A lax comparison is played by handing over the example, wherever that comparison would see no difference.
import { isDeepStrictEqual } from 'node:util';
import { headerValues, type Transfer } from '../../../support/pact/transfer';
import { editJson, pathOf, queryOf, setHeader, setTarget } from './edits';
import type { Sabotage } from './fault';
import { isObject, mapValues, readJson } from './proxy/json';

type Blur = (text: string) => unknown;
const alike = (blur: Blur, a: string, b: string) => isDeepStrictEqual(blur(a), blur(b));

export const laxPath = (blur: Blur): Sabotage => ({
  incoming(actual, example) {
    if (alike(blur, pathOf(actual), pathOf(example))) setTarget(actual, pathOf(example));
  },
});

export const laxQuery = (same: (actual: URLSearchParams, example: URLSearchParams) => boolean): Sabotage => ({
  incoming(actual, example) {
    const read = (transfer: Transfer) => new URLSearchParams(queryOf(transfer));
    if (same(read(actual), read(example))) setTarget(actual, pathOf(actual), queryOf(example));
  },
});

/** `same` gets the lines of one header. */
export const laxHeaders = (
  same: (actual: string[], example: string[], name: string) => boolean,
): Sabotage => ({
  incoming(actual, example) {
    for (const [name] of example.headers) {
      const wanted = headerValues(example.headers, name);
      if (same(headerValues(actual.headers, name), wanted, name.toLowerCase()))
        setHeader(actual, name, wanted);
    }
  },
});

export const laxBody = (type: RegExp, blur: Blur): Sabotage => ({
  incoming(actual, example) {
    const texts = [actual.bytes.toString('latin1'), example.bytes.toString('latin1')] as const;
    if (type.test(example.contentType ?? '') && alike(blur, ...texts)) actual.bytes = example.bytes;
  },
});

type Mend = (actual: unknown, example: unknown) => unknown;

/** Walks both values from the top. A key that is missing on one side is undefined there. */
function mended(found: unknown, example: unknown, mend: Mend): unknown {
  const actual = mend(found, example);
  if (Array.isArray(actual) && Array.isArray(example)) {
    return actual.map((item, index) => (index < example.length ? mended(item, example[index], mend) : item));
  }
  if (!isObject(actual) || !isObject(example)) return actual;
  return mapValues({ ...example, ...actual }, (_, key) => mended(actual[key], example[key], mend));
}

export const mendingJson = (mend: Mend): Sabotage => ({
  incoming: (actual, example) => editJson(actual, (value) => mended(value, readJson(example.bytes), mend)),
});

export const laxJson = (same: (actual: unknown, example: unknown) => boolean): Sabotage =>
  mendingJson((actual, example) => (same(actual, example) ? example : actual));
