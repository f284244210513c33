import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pactText } from '../../support/pact/file/text';
import { checksOf, compile, feature, PLAYED, table } from '../sources/features/compile';

function texts(steps: string, tags: string, files = {}): Record<string, string> {
  const checks = checksOf(`${steps}\n${PLAYED}`, `@id:sample @must @ref:v1/example ${tags}`, files);
  return Object.fromEntries(checks.map(({ spec, script }) => [spec, pactText(script.tests[0], spec)]));
}

function interactions(...args: Parameters<typeof texts>) {
  const entries = Object.entries(texts(...args)).map(([spec, text]) => [spec, JSON.parse(text)]);
  return Object.fromEntries(entries.map(([spec, pact]) => [spec, (pact.messages ?? pact.interactions)[0]]));
}

const gives = (row: Record<string, string>) => `Given the contract gives\n${table(row)}`;

test('each version states its number, its query, its headers and its states in its own way', () => {
  const steps = `${gives({ query: 'a=1+2&a=3&night', headers: "'A: 1', 'A: 2'" })}\nAnd it needs the state "calm"`;
  const versions = Object.values(texts(steps, '@http-provider')).map(
    (text) => JSON.parse(text).metadata.pactSpecification.version,
  );
  assert.deepEqual(versions.sort(), ['1.0.0', '1.1.0', '2.0.0', '3.0.0', '4.0']);
  const { v1, v2, v3, v4 } = interactions(steps, '@http-provider');
  const common = { description: 'the interaction', response: { status: 200 } };
  const request = { method: 'GET', path: '/', query: 'a=1+2&a=3&night', headers: { A: '1, 2' } };
  assert.deepEqual(v1, { ...common, providerState: 'calm', request });
  assert.deepEqual(v2, v1);
  assert.deepEqual(v3, {
    ...common,
    providerStates: [{ name: 'calm' }],
    request: { ...request, query: { a: ['1 2', '3'], night: [null] } },
  });
  assert.deepEqual(v4, {
    ...v3,
    type: 'Synchronous/HTTP',
    request: { ...v3.request, headers: { A: ['1', '2'] } },
  });
});

test('V2 keys its rules by path, and V3 by category', () => {
  const rule = '{"match": "type"}';
  const rules = ['$', '$[*].a', 'path', 'query id[]', 'header X-Gate']
    .map((place) => `${place}: ${rule}`)
    .join('; ');
  const { v2, v3 } = interactions(gives({ rules }), '@from:v2 @http-provider');
  assert.deepEqual(Object.keys(v2.request.matchingRules), [
    '$.path',
    "$.query['id[]']",
    '$.headers.X-Gate',
    '$.body',
    '$.body[*].a',
  ]);
  assert.deepEqual(v2.request.matchingRules['$.path'], { match: 'type' });
  const list = { combine: 'AND', matchers: [{ match: 'type' }] };
  assert.deepEqual(v3.request.matchingRules, {
    body: { $: list, '$[*].a': list },
    path: list,
    query: { 'id[]': list },
    header: { 'X-Gate': list },
  });
});

test('JSON goes into the file as typed', () => {
  const json = '{"b": 5.0, "1": 9007199254740993, "c": "$& \\u00e5"}';
  for (const text of Object.values(texts(gives({ body: `JSON: ${json}` }), '@http-provider')))
    assert.ok(text.includes(json));
});

test('absent, empty, null, text and binary bodies stay apart', () => {
  const files = { 'fixtures/a.png': Buffer.from([0x89, 0]) };
  const bodies = ['', "''", 'JSON: null', '{"a": 1}', 'file: a.png'].map((body) =>
    interactions(gives({ body }), '@http-provider', files),
  );
  assert.deepEqual(
    bodies.map(({ v3 }) => v3.request.body),
    [undefined, '', null, '{"a": 1}', 'iQA='],
  );
  assert.deepEqual(
    bodies.map(({ v4 }) => v4.request.body),
    [
      undefined,
      { contentType: 'text/plain', contentTypeHint: 'TEXT', encoded: false, content: '' },
      { contentType: 'application/json', contentTypeHint: 'TEXT', encoded: false, content: null },
      { contentType: 'text/plain', contentTypeHint: 'TEXT', encoded: false, content: '{"a": 1}' },
      { contentType: 'image/png', contentTypeHint: 'BINARY', encoded: 'base64', content: 'iQA=' },
    ],
  );
});

test('a message carries its content type in its metadata', () => {
  const { v3, v4 } = interactions(
    gives({ body: 'JSON: [1]', metadata: '{"topic": "tides"}' }),
    '@message-consumer',
  );
  const metadata = { contentType: 'application/json', topic: 'tides' };
  assert.deepEqual(v3, { description: 'the interaction', contents: [1], metaData: metadata });
  assert.deepEqual([v4.type, v4.contents.content, v4.metadata], ['Asynchronous/Messages', [1], metadata]);
});

test('an addition changes the file, and not the contract', () => {
  const { v1, v4 } = interactions(
    `${gives({ headers: 'A: 1' })}\nAnd the pact file has ["2"] at "/interactions/0/request/headers/B"`,
    '@http-provider',
  );
  assert.deepEqual(
    [v1.request.headers, v4.request.headers],
    [
      { A: '1', B: ['2'] },
      { A: ['1'], B: ['2'] },
    ],
  );
});

test('the place of an addition is a JSON pointer', () => {
  const has = (pointer: string) => `Given the pact file has 1 at "${pointer}"`;
  const pact = (pointer: string) => JSON.parse(texts(has(pointer), '@http-provider').v4);
  assert.equal(pact('/metadata/a~1b').metadata['a/b'], 1);
  assert.equal(pact('/metadata/a~01b').metadata['a~1b'], 1);
  assert.equal(pact('/')[''], 1);
  assert.equal(pact(''), 1);
  assert.deepEqual(pact('/interactions/0').interactions, [1]);
  assert.equal(pact('/interactions/-').interactions[1], 1);

  const linted = (pointer: string) =>
    compile(feature(`${has(pointer)}\n${PLAYED}`, '@id:a @must @http-provider @ref:v1/example'));
  for (const index of ['00', '', '0.0', '1'])
    assert.match(linted(`/interactions/${index}/a`).problems[0], /no place/);
  assert.match(linted('metadata').problems[0], /^a.feature:4: "metadata" is no JSON pointer/);
  assert.match(linted('/a~b').warnings[0], /^a.feature:4: "\/a~b" is no JSON pointer/);
  assert.equal(pact('/a~b')['a~b'], 1);
});
