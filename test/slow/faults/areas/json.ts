// Faults in JSON bodies that have no rules.
import { isDeepStrictEqual as same } from 'node:util';
import { editJson, givingJson } from '../edits';
import { falsePass, fault, HANDLER, HTTP, MOCK, VERIFIER } from '../fault';
import { laxJson, mendingJson } from '../lax';
import { isObject, jsonText, mapValues, readJson, rounded } from '../proxy/json';

const isScalar = (value: unknown) => value !== undefined && !isObject(value) && !Array.isArray(value);
const laxScalars = (blur: (value: unknown) => unknown) =>
  laxJson((a, b) => isScalar(a) && isScalar(b) && same(blur(a), blur(b)));
const laxArrays = (alike: (actual: string[], example: string[]) => boolean) =>
  laxJson((a, b) => Array.isArray(a) && Array.isArray(b) && alike(a.map(jsonText), b.map(jsonText)));
const startsWith = (long: string[], short: string[]) => same(long.slice(0, short.length), short);
const isEmpty = (value: unknown) => /^(\{\}|\[\])$/.test(jsonText(value));
const GIVEN = 'replay-document message-handled';

export const json = [
  falsePass(
    'an extra key is allowed in a request',
    MOCK,
    'json-*',
    laxJson((_, example) => example === undefined),
  ),
  fault(
    'an extra key is refused in a response',
    VERIFIER,
    'json-*',
    mendingJson((actual, example) =>
      isObject(actual) && isObject(example) && Object.keys(actual).some((key) => !(key in example))
        ? null
        : actual,
    ),
  ),
  falsePass(
    'a missing key is allowed',
    HTTP,
    'json-*',
    laxJson((actual) => actual === undefined),
  ),
  falsePass(
    'a missing key counts as null',
    HTTP,
    'json-*',
    laxJson((actual, example) => actual === undefined && example === null),
  ),
  falsePass(
    'an expected null accepts any value',
    HTTP,
    'json-*',
    laxJson((actual, example) => actual !== undefined && example === null),
  ),
  falsePass(
    'null is accepted for any value',
    HTTP,
    'json-*',
    laxJson((actual, example) => actual === null && example !== undefined),
  ),
  falsePass('a string equals the number that it spells', HTTP, 'json-*', laxScalars(String)),
  falsePass(
    'strings have no letter case',
    HTTP,
    'json-*',
    laxScalars((value) => (typeof value === 'string' ? value.toLowerCase() : value)),
  ),
  falsePass('big integers are compared as doubles', HTTP, 'json-*', laxScalars(rounded)),
  falsePass(
    'an array may come in any order',
    HTTP,
    'json-*',
    laxArrays((a, b) => same(a.sort(), b.sort())),
  ),
  falsePass('an array may be longer', HTTP, 'json-*', laxArrays(startsWith)),
  falsePass(
    'an array may be shorter',
    HTTP,
    'json-*',
    laxArrays((actual, example) => startsWith(example, actual)),
  ),
  falsePass(
    'only the first item of an array is compared',
    HTTP,
    'json-*',
    laxArrays((a, b) => a.length === b.length && a[0] === b[0]),
  ),
  falsePass(
    'an empty array accepts any array',
    HTTP,
    'json-*',
    laxArrays((_, example) => !example.length),
  ),
  falsePass(
    'an empty object equals an empty array',
    HTTP,
    'json-*',
    laxJson((a, b) => isEmpty(a) && isEmpty(b)),
  ),
  falsePass(
    'a key with a dot is not compared',
    HTTP,
    'json-*',
    mendingJson((actual, example) =>
      isObject(actual) && isObject(example)
        ? mapValues(actual, (value, key) => (key.includes('.') ? (example[key] ?? value) : value))
        : actual,
    ),
  ),
  falsePass('a body that does not parse is not compared', HTTP, 'json-*', {
    incoming: (actual, { bytes }) =>
      void (actual.bytes.length && readJson(actual.bytes) === undefined && (actual.bytes = bytes)),
  }),
  fault('JSON is compared as text', HTTP, 'json-*', {
    incoming: (actual, { bytes }) => void (actual.bytes.equals(bytes) || editJson(actual, jsonText)),
  }),
  fault('big integers are given out rounded', [...HTTP, ...HANDLER], GIVEN, givingJson(rounded)),
  fault(
    'keys whose value is null are not given out',
    [...HTTP, ...HANDLER],
    GIVEN,
    givingJson((value) => value ?? undefined),
  ),
  fault('a body is quoted twice', [...HTTP, ...HANDLER], GIVEN, {
    outgoing: (given) => editJson(given, jsonText),
  }),
  fault('a JSON string is given out without its quotes', [...HTTP, ...HANDLER], GIVEN, {
    outgoing(given) {
      const value = readJson(given.bytes);
      if (typeof value === 'string') given.bytes = Buffer.from(value);
    },
  }),
];
