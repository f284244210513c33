// Equivalent spellings of a pact compare equal, and each change of meaning is reported with its JSON pointer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pactDifferences } from '../../../support/judge/written-pact/differences';
import { rawJson, stringifyJson } from '../../../support/pact/file/raw-json';
import { SPEC_NUMBERS } from '../../../support/pact/file/text';

const file = (spec, interactions, others = {}) =>
  stringifyJson({
    consumer: { name: 'ferry' },
    provider: { name: 'harbour' },
    interactions,
    metadata: { pactSpecification: { version: SPEC_NUMBERS[spec] } },
    ...others,
  });

const http = (request = {}, others = {}) => ({
  description: 'a berth',
  request: { method: 'GET', path: '/', ...request },
  response: { status: 200 },
  ...others,
});
const message = (fields) => ({ description: 'a tide', ...fields });
const typed = (type, body) => http({ headers: { 'Content-Type': type }, body });
const json = (body) => typed('application/json', body);
const query = (value) => http({ query: value });
const header = (name, value) => http({ headers: { [name]: value } });
const rules = (matchingRules, others = {}) => http({ matchingRules, ...others });
const rule = (...matchers) => rules({ body: { '$.a': { matchers } } });
const base64 = (text) => Buffer.from(text).toString('base64');

const TYPE = { match: 'type' };
const NULL = { match: 'null' };
const LIST = { matchers: [TYPE] };
const DATE = 'Mon, 02 Jun 2031 14:30:05 GMT';
const PROTOBUF = 'application/protobuf;message=.a.Berth';
const BYTES = { content: 'CKwC', encoded: 'base64', contentTypeHint: 'BINARY' };

const paths = (spec, expected, written) =>
  pactDifferences(file(spec, [expected]), file(spec, [written]), spec).map(({ path }) => path);

const SAME = {
  'the case of a method': ['v1', http(), http({ method: 'get' })],
  'empty maps': ['v3', http(), http({ headers: {}, query: {}, matchingRules: { body: {}, path: {} } })],
  'the escapes of a query': ['v1', query('a=b+c'), query('a=b%20c')],
  'the order of names from V1.1': ['v1.1', query('b=1&a=2'), query('a=2&b=1')],
  'a split list': ['v4', header('Allow', ['PUT, GET']), header('allow', ['PUT', 'GET'])],
  'a V4 header as a string': ['v4', header('A', ['1']), header('A', '1')],
  'the layout of a media type': ['v2', typed('text/csv;charset=UTF-8'), typed('text/csv; charset=utf-8')],
  'the spelling of a path': ['v2', rules({ '$.body.a': TYPE }), rules({ "$.body['a']": TYPE })],
  'an only value by index': [
    'v2',
    rules({ '$.query.a': TYPE }, { query: 'a=1' }),
    rules({ '$.query.a[0]': TYPE }, { query: 'a=1' }),
  ],
  'a cascade spelled out': ['v2', rules({ '$.body': TYPE }), rules({ '$.body': TYPE, '$.body[*].*': TYPE })],
  'an implied match': ['v3', rule({ match: 'type', min: 1 }), rule({ min: '1' })],
  'an escaped slash': ['v3', rule({ match: 'regex', regex: '/a' }), rule({ regex: '\\/a' })],
  'a format under its old name': ['v3', rule({ match: 'date', format: 'yyyy' }), rule({ date: 'yyyy' })],
  'the order of rules': ['v3', rule(TYPE, NULL), rule(NULL, TYPE)],
  'AND left out': ['v3', rules({ path: { ...LIST, combine: 'AND' } }), rules({ path: LIST })],
  'a JSON null as empty': ['v1.1', json(null), json('')],
  'JSON in base64': [
    'v4',
    json({ content: { a: 1 } }),
    json({ content: base64('{"a":1}'), encoded: 'base64' }),
  ],
  'JSON as a string': ['v4', json({ content: { a: 1 } }), json({ content: '{"a":1}', encoded: 'JSON' })],
  'a multipart body in base64': [
    'v3',
    typed('multipart/mixed', '--a'),
    typed('multipart/mixed', base64('--a')),
  ],
  'a key and a test name made up': [
    'v4',
    http(),
    http({}, { key: 'f0', pending: false, comments: { testname: 't' } }),
  ],
  'metaData and metadata': ['v3', message({ metaData: { a: 1 } }), message({ metadata: { a: 1 } })],
  'content and body': [
    'v4',
    message({ matchingRules: { body: { $: LIST } } }),
    message({ matchingRules: { content: { $: LIST } } }),
  ],
};

for (const [name, [spec, expected, written]] of Object.entries(SAME)) {
  test(`no difference: ${name}`, () => assert.deepEqual(paths(spec, expected, written), []));
}

const DIFFERENT = {
  'the order of names in V1': ['v1', query('b=1&a=2'), query('a=2&b=1'), '/request/query'],
  'a value where there was none': ['v2', query('night'), query('night='), '/request/query'],
  'an escape lost': ['v2', query('a=b%26c'), query('a=b&c'), '/request/query'],
  'a map before V3': ['v2', query('a=1'), query({ a: ['1'] }), '/request/query'],
  'a split date': ['v4', header('X-At', [DATE]), header('X-At', DATE.split(', ')), '/request/headers/x-at'],
  'a split User-Agent': [
    'v4',
    header('User-Agent', ['a (b, c)']),
    header('User-Agent', ['a (b', 'c)']),
    '/request/headers/user-agent',
  ],
  'a space inside quotes': ['v2', header('A', '"b,c"'), header('A', '"b, c"'), '/request/headers/a'],
  'a list before V4': ['v3', header('A', '1'), header('A', ['1']), '/request/headers/a'],
  '$.header': [
    'v2',
    rules({ '$.headers.A': TYPE }),
    rules({ '$.header.A': TYPE }),
    '/request/matchingRules/$.headers.a',
  ],
  'one of two values': [
    'v2',
    rules({ '$.query.a': TYPE }, { query: 'a=1&a=2' }),
    rules({ '$.query.a[0]': TYPE }, { query: 'a=1&a=2' }),
    '/request/matchingRules/$.query.a',
  ],
  'a star as a name': [
    'v2',
    rules({ '$.body.*': TYPE }),
    rules({ "$.body['*']": TYPE }),
    '/request/matchingRules/$.body.*',
  ],
  'a lost rule': ['v3', rule(TYPE), http(), '/request/matchingRules'],
  'another bound': [
    'v3',
    rule({ min: 2 }),
    rule({ min: 1 }),
    '/request/matchingRules/body/$.a/matchers/0/min',
  ],
  'OR left out': [
    'v3',
    rules({ path: { matchers: [TYPE, NULL], combine: 'OR' } }),
    rules({ path: { matchers: [TYPE, NULL] } }),
    '/request/matchingRules/path/combine',
  ],
  'a lost generator': ['v3', http({ generators: { path: { type: 'Uuid' } } }), http(), '/request/generators'],
  'a decimal made whole': ['v1', json(rawJson('[5.0]')), json([5]), '/request/body/0'],
  'JSON quoted twice': ['v2', json({ a: 1 }), json('{"a":1}'), '/request/body'],
  'an empty body left out': ['v2', json(''), json(undefined), '/request/body'],
  'an absent body as null': ['v2', json(undefined), json(null), '/request/body'],
  'bytes not marked as encoded': [
    'v4',
    typed('image/png', BYTES),
    typed('image/png', { content: 'CKwC' }),
    '/request/body/content',
  ],
  'bytes hinted as text': [
    'v4',
    typed('image/png', BYTES),
    typed('image/png', { ...BYTES, contentTypeHint: 'TEXT' }),
    '/request/body/contentTypeHint',
  ],
  'a message name in lower case': [
    'v4',
    typed(PROTOBUF, BYTES),
    typed(PROTOBUF, { ...BYTES, contentType: PROTOBUF.toLowerCase() }),
    '/request/body/contentType',
  ],
  'states in another order': [
    'v3',
    http({}, { providerStates: [{ name: 'a' }, { name: 'b' }] }),
    http({}, { providerStates: [{ name: 'b' }, { name: 'a' }] }),
    '/providerStates/0/name',
  ],
  'a parameter as text': [
    'v3',
    http({}, { providerStates: [{ name: 'a', params: { n: 1 } }] }),
    http({}, { providerStates: [{ name: 'a', params: { n: '1' } }] }),
    '/providerStates/0/params/n',
  ],
  'another key': ['v4', http({}, { key: 'a' }), http({}, { key: 'b' }), '/key'],
  'pending forgotten': ['v4', http({}, { pending: true }), http(), '/pending'],
  'a lost comment': ['v4', http({}, { comments: { text: ['a'] } }), http(), '/comments'],
  'lost metadata': ['v4', message({ metadata: { a: 1 } }), message({}), '/metadata/a'],
  'a lost response': [
    'v4',
    message({ request: {}, response: [{}, {}] }),
    message({ request: {}, response: [{}] }),
    '/response',
  ],
};

for (const [name, [spec, expected, written, path]] of Object.entries(DIFFERENT)) {
  test(`a difference: ${name}`, () =>
    assert.equal(paths(spec, expected, written)[0], `/interactions/0${path}`));
}

test('interactions are paired in any order, and each counts once', () => {
  const [empty, full] = ['empty', 'full'].map((providerState) => http({}, { providerState }));
  const compared = (written) => pactDifferences(file('v2', [empty, full]), file('v2', written), 'v2');
  assert.deepEqual(compared([full, empty]), []);
  assert.deepEqual(compared([full]), [{ path: '/interactions/0', expected: '"a berth"' }]);
  assert.deepEqual(compared([full, empty, full]), [{ path: '/interactions/-', written: '"a berth"' }]);
});

test('the version counts, and other metadata does not', () => {
  const compared = (version) =>
    pactDifferences(
      file('v3', []),
      file('v3', [], { metadata: { pactSpecification: { version }, tool: 1 } }),
      'v3',
    );
  assert.deepEqual(compared('3.0.0'), []);
  assert.deepEqual(compared('2.0.0'), [
    { path: '/metadata/pactSpecification/version', expected: '"3.0.0"', written: '"2.0.0"' },
  ]);
});

test('text that is no pact is a short difference', () => {
  const expected = file('v4', [json({ content: 1 })]);
  const imitation = file('v4', [json({ content: { isLosslessNumber: true } })]);
  for (const text of ['', 'null', '[]', '{"a":1,"a":2}', '['.repeat(1e5), '{"__proto__":5}', imitation]) {
    const found = pactDifferences(expected, text, 'v4');
    assert.ok(found.length > 0 && JSON.stringify(found).length < 1000, text.slice(0, 40));
  }
});

test('a value of the wrong kind is a difference, wherever it stands', () => {
  const request = { query: { a: ['1'] }, headers: { A: ['1'] }, body: { content: { a: 'b' } } };
  const matching = { matchingRules: { body: { $: LIST } }, generators: { path: { type: 'Uuid' } } };
  const expected = file('v4', [http({ ...request, ...matching }, { providerStates: [{ name: 'a' }] })]);
  const places = (node, path = []) =>
    typeof node === 'object'
      ? Object.entries(node).flatMap(([key, value]) => [[...path, key], ...places(value, [...path, key])])
      : [];
  for (const place of places(JSON.parse(expected))) {
    for (const wrong of [null, 7, 'x', [[7]], { x: { y: 7 } }]) {
      const written = JSON.parse(expected);
      place.slice(0, -1).reduce((node, key) => node[key], written)[place.at(-1)] = wrong;
      const [first] = pactDifferences(expected, JSON.stringify(written), 'v4');
      assert.ok(first?.path, `${JSON.stringify(wrong)} at ${place.join('/')}`);
    }
  }
});
