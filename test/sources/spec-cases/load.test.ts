import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { InputError } from '../../../support/base/errors';
import { groundUrl } from '../../../support/check/ground';
import { pactText } from '../../../support/pact/file/text';
import { showTransfer, transferOf } from '../../../support/pact/transfer';
import { loadSpecCases } from '../../../support/sources/spec-cases/load';
import { folderOf, sample } from './samples';

const JSON_TYPE = { 'Content-Type': 'application/json' };

function played(place: string, content: unknown) {
  const check = loadSpecCases(folderOf({ [`${place}/area/case.json`]: content }))[0]!;
  const [only] = check.script.tests;
  const text = pactText(only!, check.spec);
  const pact = JSON.parse(text);
  const received = only!.requests[0] ?? [...check.script.provider.answers.values()][0]!;
  return {
    check,
    text,
    contract: (pact.interactions ?? pact.messages)[0],
    sent: showTransfer(transferOf(received)),
  };
}

test('a check is named after its file, and cites it', () => {
  const checks = loadSpecCases(
    folderOf({
      'v3/message/body/Tide [*] (élan).JSON': { ...sample(), comment: 'A tide' },
      'v1.1/request/query/two berths.json': sample({}, {}, false),
      'V2/Response/status/calm.json': sample(),
      'v2/response/status/._calm.json': 'an archiver left this',
      'v2/README.md': '',
      'package.json': '{}',
    }),
  );
  assert.deepEqual(
    checks.map(({ id, level, title, script }) => [id, level, title, script.verdict]),
    [
      ['v1.1/http-consumer/spec-case/query/two-berths', 'must', 'two berths', 'rejected'],
      ['v2/http-provider/spec-case/status/calm', 'must', 'calm', 'accepted'],
      ['v3/message-provider/spec-case/body/tide-elan', 'must', 'A tide', 'accepted'],
    ],
  );
  assert.equal(checks[0]!.source, 'v1.1/request/query/two berths.json');
  assert.match(
    groundUrl(checks[0]!.refs[0]!)!,
    /version-1\.1\/testcases\/request\/query\/two%20berths\.json$/,
  );
});

test('numbers keep their spelling, in the pact and on the wire', () => {
  const body = '[5.0,9007199254740993,1e2]';
  const { text, sent } = played(
    'v2/response',
    `{"match":true,"expected":{"body":${body}},"actual":{"body":${body}}}`,
  );
  assert.ok(text.includes(body));
  assert.equal(sent, `HTTP 200\nContent-Type: application/json\n\n${body}`);
});

test('a BOM, UTF-16 and CRLF change nothing', () => {
  const clean = JSON.stringify(sample({ body: 'Ålesund\r\n' }), null, 2);
  const saved = `\ufeff${clean.replaceAll('\n', '\r\n')}`;
  for (const bytes of [Buffer.from(saved), Buffer.from(saved, 'utf16le')]) {
    assert.equal(played('v2/request', bytes).sent, played('v2/request', clean).sent);
  }
});

for (const [what, spec, side, rest] of [
  ['XML with no type', 'v2', { body: '<boat/>' }, '\nContent-Type: application/xml\n\n<boat/>'],
  ['text with no type', 'v2', { body: 'ahoy' }, '\nContent-Type: text/plain\n\nahoy'],
  ['an empty body with no type', 'v2', { body: '' }, ''],
  [
    'a string under a JSON type',
    'v3',
    { headers: JSON_TYPE, body: 'a' },
    '\nContent-Type: application/json\n\n"a"',
  ],
  ['a folded header', 'v3', { headers: { 'content-type': 'a/b;\n   c=d' } }, '\ncontent-type: a/b; c=d'],
  [
    'a "content" key before V4',
    'v3',
    { body: { content: 1 } },
    '\nContent-Type: application/json\n\n{"content":1}',
  ],
  ['a bare V4 body', 'v4', { body: { crew: 1 } }, '\nContent-Type: application/json\n\n{"crew":1}'],
  [
    'base64',
    'v4',
    { body: { content: 'YWhveQ==', encoded: 'base64', contentType: 'a/b' } },
    '\nContent-Type: a/b\n\nahoy',
  ],
  [
    'JSON in a string',
    'v4',
    { body: { content: '[1.0]', encoded: 'JSON' } },
    '\nContent-Type: application/json\n\n[1.0]',
  ],
] as const) {
  test(`it sends ${what}`, () =>
    assert.equal(played(`${spec}/response`, sample(side)).sent, `HTTP 200${rest}`));
}

test('a query goes as typed, or encoded from its map', () => {
  assert.equal(played('v1/request', sample({ query: 'b=%3D&a=1&' })).sent, 'GET /?b=%3D&a=1&');
  assert.equal(
    played('v3/request', sample({ query: { b: ['1+1=2', null], a: '&' } })).sent,
    'GET /?b=1%2B1%3D2&b&a=%26',
  );
});

test('null is played in both of its readings, where they differ', () => {
  const typed = { headers: JSON_TYPE, body: null };
  const matched = played('v2/response', sample(typed));
  assert.deepEqual(
    [matched.contract.response.body, matched.sent],
    ['', 'HTTP 200\nContent-Type: application/json'],
  );
  assert.match(pactText(matched.check.otherReading!.tests[0]!, 'v2'), /"body": null/);
  const rejected = played('v2/response', sample(typed, { body: [1] }, false));
  assert.deepEqual([rejected.contract.response.body, rejected.check.otherReading], [null, undefined]);
  assert.match(played('v2/response', sample({ body: [1] }, typed, false)).sent, /\n\nnull$/);
  const untyped = played('v4/response', sample({ body: { content: null } }, {}));
  assert.deepEqual([untyped.contract.response.body, untyped.sent], [{ content: null }, 'HTTP 200']);
});

test("a verifier's pact spells rules and headers as the case does", () => {
  const matchingRules = { content: { '$.crew': { matchers: [{ min: 1 }] } } };
  assert.deepEqual(played('v4/message', sample({ matchingRules })).contract.matchingRules, matchingRules);
  const headers = { Allow: 'GET,PUT', Vary: ['a', 'b'] };
  assert.deepEqual(played('v4/response', sample({ headers })).contract.response.headers, headers);
});

test('a mock gets V2 rules by category, each with its match stated', () => {
  const type = { match: 'type' };
  const matchingRules = {
    '$.body[*]': { min: 2 },
    '$.headers.X-Gate': type,
    "$.query['id[]']": type,
    '$.path': { regex: '/' },
  };
  const [interaction] = played('v2/request', sample({ matchingRules })).check.script.tests[0]!.interactions;
  const list = (matcher: object) => ({ combine: 'AND', matchers: [matcher] });
  assert.deepEqual(interaction?.type === 'http' && interaction.request.rules, {
    body: { '$[*]': list({ min: 2, ...type }) },
    header: { 'X-Gate': list(type) },
    query: { 'id[]': list(type) },
    path: list({ match: 'regex', regex: '/' }),
  });
});

test('what HTTP cannot carry is open, with the reason', () => {
  for (const [kind, actual, reason] of [
    ['request', { path: '' }, /empty path/],
    ['request', { headers: { 'Content-Length': '9' } }, /Content-Length/],
    ['response', { headers: { A: 'b\nc' } }, /control character/],
    ['response', { status: 204, body: 'a' }, /a body with the status 204/],
  ] as const) {
    const { check } = played(`v3/${kind}`, sample({}, actual));
    assert.equal(check.level, 'open');
    assert.match(check.unplayable!, reason);
  }
  assert.equal(played('v3/request', sample({ path: '' }, { path: '/' }, false)).check.level, 'must');
});

const FILE = 'v4/request/body/a.json';
for (const [what, name, content, cause] of [
  ['broken JSON', FILE, '{\n"match":', /:2:9: not valid JSON/],
  ['a repeated key', FILE, '{"match":true,"match":false,"expected":{},"actual":{}}', /Duplicate key/],
  ['a list', FILE, [], /the case is malformed/],
  ['no verdict', FILE, { expected: {}, actual: {} }, /match is malformed/],
  ['a header that is a number', FILE, sample({ headers: { A: 1 } }), /expected\.headers\.A/],
  ['an unknown rule key', FILE, sample({ matchingRules: { '$.bodyx': {} } }), /the key \$\.bodyx/],
  ['a rule with no matchers', FILE, sample({ matchingRules: { body: { $: {} } } }), /body\.\$\.matchers/],
  ['an unknown encoding', FILE, sample({ body: { content: 'a', encoded: 'hex' } }), /encoded as "hex"/],
  ['deep nesting', FILE, '['.repeat(100_000), /nested past the limit/],
  ['a case outside an area', 'v2/request/a.json', sample(), /no place for a case/],
  ['an unknown version', 'v5/request/body/a.json', sample(), /no place for a case/],
  ['a message before V3', 'v2/message/body/a.json', sample(), /no messages/],
  ['a name that leaves no id', 'v2/request/body/+.json', sample(), /letter or a digit/],
] as const) {
  test(`${what} is refused, by the file's name`, () => {
    const folder = folderOf({ [name]: content });
    assert.throws(
      () => loadSpecCases(folder),
      (error) =>
        error instanceof InputError &&
        error.message.startsWith(join(folder, name)) &&
        cause.test(error.message),
    );
  });
}

test('two cases with one id, a folder with no case and a missing folder are refused', () => {
  const refused = (folder: string, message: RegExp) =>
    assert.throws(() => loadSpecCases(folder), { name: 'InputError', message });
  refused(
    folderOf({ 'v1/request/b/a b.json': sample(), 'v1/request/b/a_b.json': sample() }),
    /a.b\.json.*also that of.*a.b\.json/,
  );
  refused(folderOf({ 'testcases/request/body/a.json': sample() }), /holds no case/);
  refused(join(folderOf({}), 'gone'), /no such folder/);
});
