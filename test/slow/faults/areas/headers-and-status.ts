// Faults in headers and in the status.
import { isDeepStrictEqual as same } from 'node:util';
import { headerValues } from '../../../../support/pact/transfer';
import { overlooking, setHeader } from '../edits';
import { falsePass, fault, HTTP, VERIFIER, type Sabotage } from '../fault';
import { laxHeaders } from '../lax';

const items = (lines: string[]) => lines.flatMap((line) => line.split(',')).map((item) => item.trim());
const blurredHeaders = (blur: (lines: string[]) => unknown) =>
  laxHeaders((actual, example) => actual.length > 0 && same(blur(actual), blur(example)));
const givingHeaders = (change: (lines: string[], name: string) => string[]): Sabotage => ({
  outgoing(given) {
    for (const name of new Set(given.headers.map(([name]) => name))) {
      setHeader(given, name, change(headerValues(given.headers, name), name.toLowerCase()));
    }
  },
});

export const headers = [
  falsePass(
    'a header need only be there',
    HTTP,
    'header-*',
    blurredHeaders(() => true),
  ),
  falsePass(
    'a missing header is allowed',
    HTTP,
    'header-*',
    laxHeaders((actual) => !actual.length),
  ),
  falsePass(
    'a missing header counts as empty',
    HTTP,
    'header-*',
    laxHeaders((actual, example) => actual.join() === example.join()),
  ),
  falsePass(
    'values have no letter case',
    HTTP,
    'header-*',
    blurredHeaders((lines) => lines.join().toLowerCase()),
  ),
  falsePass(
    'a list may come in any order',
    HTTP,
    'header-*',
    blurredHeaders((lines) => items(lines).sort()),
  ),
  falsePass(
    'only the first item of a list is compared',
    HTTP,
    'header-*',
    blurredHeaders((lines) => items(lines)[0]),
  ),
  falsePass(
    'only the first line of a header is compared',
    HTTP,
    'header-*',
    blurredHeaders((lines) => lines[0]),
  ),
  falsePass(
    'a list may lack its last items',
    HTTP,
    'header-*',
    laxHeaders(
      (actual, example) =>
        actual.length > 0 && items(actual).every((item, index) => item === items(example)[index]),
    ),
  ),
  fault('a space after a comma counts', HTTP, 'header-*', {
    incoming(actual, example) {
      for (const [name, value] of example.headers) {
        const [found = ''] = headerValues(actual.headers, name);
        if (found !== value) setHeader(actual, name, [found.replaceAll(', ', ',_')]);
      }
    },
  }),
  fault(
    'a header is cut at its first comma',
    HTTP,
    'replay-headers',
    givingHeaders((lines) => items(lines).slice(0, 1)),
  ),
  fault(
    'headers that start with X- are not given out',
    HTTP,
    'replay-headers',
    givingHeaders((lines, name) => (name.startsWith('x-') ? [] : lines)),
  ),
  fault(
    'the Host header is replaced',
    VERIFIER,
    'replay-headers',
    givingHeaders((lines, name) => (name === 'host' ? [] : lines)),
  ),
  fault(
    "the HTTP client's own User-Agent wins",
    VERIFIER,
    'replay-headers',
    givingHeaders((lines, name) => (name === 'user-agent' ? ['client/1'] : lines)),
  ),
];

const laxStatus = (same: (actual: number, example: number) => boolean): Sabotage => ({
  incoming: (actual, { status }) => void (same(actual.status!, status!) && (actual.status = status)),
});

export const status = [
  falsePass('the status is not compared', VERIFIER, 'status-*', overlooking('status')),
  falsePass(
    'only the class of a status is compared',
    VERIFIER,
    'status-*',
    laxStatus((a, b) => Math.floor(a / 100) === Math.floor(b / 100)),
  ),
  fault('an expected error status fails the interaction', VERIFIER, 'status-*', {
    incoming: (actual) => void (actual.status! >= 400 && (actual.status = 599)),
  }),
  fault('a redirect is followed', VERIFIER, 'status-*', {
    taps: {
      async provider(request, forward) {
        const response = await forward(request);
        const [target] = headerValues(response?.headers ?? [], 'Location');
        if (!target?.startsWith('/') || Math.floor(response!.status! / 100) !== 3) return response;
        return forward({ ...request, target });
      },
    },
  }),
];
