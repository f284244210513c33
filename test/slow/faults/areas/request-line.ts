// Faults in the method, the path and the query.
import { unescape } from 'node:querystring';
import { isDeepStrictEqual as same } from 'node:util';
import { httpOf, pathOf, queryOf, setTarget } from '../edits';
import { falsePass, fault, MOCK, VERIFIER, type Sabotage } from '../fault';
import { laxPath, laxQuery } from '../lax';

export const methodAndPath = [
  falsePass('the method is not compared', MOCK, 'method-*', {
    incoming: (actual, { method }) => void (actual.method = method?.toUpperCase()),
  }),
  fault('a method in lower case matches nothing', MOCK, 'method-*', {
    incoming: (actual, { method }) => void (method !== actual.method && (actual.method = 'TRACE')),
  }),
  falsePass(
    'a path has no letter case',
    MOCK,
    'path-*',
    laxPath((path) => path.toLowerCase()),
  ),
  falsePass(
    'a trailing slash does not count',
    MOCK,
    'path-*',
    laxPath((path) => path.replace(/\/$/, '')),
  ),
  falsePass(
    'a plus sign in a path is a space',
    MOCK,
    'path-*',
    laxPath((path) => unescape(path.replaceAll('+', ' '))),
  ),
  falsePass(
    'doubled slashes count as one',
    MOCK,
    'path-*',
    laxPath((path) => path.replace(/\/+/g, '/')),
  ),
  falsePass('a path may have one more segment', MOCK, 'path-*', {
    incoming(actual, example) {
      const parent = pathOf(actual).replace(/\/[^/]+$/, '');
      if (parent === pathOf(example)) setTarget(actual, parent);
    },
  }),
  fault('a trailing slash is not replayed', VERIFIER, 'replay-target', {
    outgoing: (request) => setTarget(request, pathOf(request).replace(/(?<=.)\/$/, '')),
  }),
  fault('a path is escaped twice', VERIFIER, 'replay-target', {
    outgoing: (request) => setTarget(request, pathOf(request).replaceAll('%', '%25')),
  }),
  fault('an escaped slash is replayed as a slash', VERIFIER, 'replay-target', {
    outgoing: (request) => setTarget(request, pathOf(request).replace(/%2F/gi, '/')),
  }),
];

const pairs = (query: URLSearchParams) => [...query].map((pair) => pair.join('=')).sort();
const blurredQuery = (blur: (query: URLSearchParams) => unknown) =>
  laxQuery((a, b) => same(blur(a), blur(b)));
const within = (a: URLSearchParams, b: URLSearchParams) =>
  [...a.keys()].every((name) => same(a.getAll(name), b.getAll(name)));
const sendingQuery = (change: (query: string) => string): Sabotage => ({
  outgoing: (request) => setTarget(request, pathOf(request), change(queryOf(request))),
});

export const query = [
  falsePass(
    'the query is not compared',
    MOCK,
    'query-*',
    laxQuery(() => true),
  ),
  falsePass(
    'only names are compared',
    MOCK,
    'query-*',
    blurredQuery((query) => [...query.keys()]),
  ),
  falsePass(
    'an extra parameter is allowed',
    MOCK,
    'query-*',
    laxQuery((actual, example) => within(example, actual)),
  ),
  falsePass('a missing parameter is allowed', MOCK, 'query-*', laxQuery(within)),
  falsePass(
    'any query is allowed where the contract has none',
    MOCK,
    'query-*',
    laxQuery((_, { size }) => !size),
  ),
  falsePass('repeated values may come in any order', MOCK, 'query-repeated', blurredQuery(pairs)),
  falsePass(
    'only the first value of a name is compared',
    MOCK,
    'query-*',
    blurredQuery((query) => Object.fromEntries([...query].reverse())),
  ),
  falsePass(
    'values have no letter case',
    MOCK,
    'query-*',
    blurredQuery((query) => [...query].map(([name, value]) => [name, value.toLowerCase()])),
  ),
  falsePass(
    'values are decoded twice',
    MOCK,
    'query-*',
    blurredQuery((query) => [...query].flat().map((text) => unescape(text))),
  ),
  falsePass(
    'a parameter with an empty value is dropped',
    MOCK,
    'query-*',
    blurredQuery((query) => [...query].filter(([, value]) => value)),
  ),
  falsePass(
    'a value ends at its second equals sign',
    MOCK,
    'query-*',
    blurredQuery((query) => [...query].map(([name, value]) => [name, value.split('=')[0]])),
  ),
  fault('a plus sign is not a space', MOCK, 'query-*', {
    test(test) {
      for (const { request } of httpOf(test)) {
        const literal = new URLSearchParams(request.queryString.replaceAll('+', '%2B'));
        if (request.queryString.includes('+'))
          for (const [name] of literal) request.query[name] = literal.getAll(name);
      }
    },
  }),
  fault(
    'the query is not replayed',
    VERIFIER,
    'replay-target',
    sendingQuery(() => ''),
  ),
  fault(
    'the query is escaped twice',
    VERIFIER,
    'replay-target',
    sendingQuery((text) => text.replaceAll('%', '%25')),
  ),
  fault(
    'repeated values are replayed sorted',
    VERIFIER,
    'replay-target',
    sendingQuery((text) => text.split('&').sort().join('&')),
  ),
];
