import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError } from '../../../support/base/errors';
import { MAX_BODY_BYTES, MAX_NESTING } from '../../../support/base/limits';
import { bytesOf, makeBody } from '../../../support/pact/body/body';
import { parseBodyCell } from '../../../support/pact/body/cell';
import { Fixtures } from '../../../support/pact/body/fixtures';
import { isJsonType, isTextType, isXmlType } from '../../../support/pact/body/media-type';
import { bodySchema } from '../../../support/pact/interaction';
import { folderWith } from '../../base/folder';
import { fuzz, refusal, SEEDED, soupOf } from '../../base/seeded';

const fixtures = new Fixtures(
  folderWith({
    'a.JSON': '\ufeff{}\r\n',
    'a.unheard-of': 'x',
    json: 'x',
    'b.xml': '<body><contentType>text/csv</contentType><contents>a,b</contents></body>',
  }),
);
const parse = (cell: string) => parseBodyCell(cell, fixtures);

test('each form gives its bytes and its type', () => {
  const rows = [
    ['JSON: {"b": 5.0,  "a": 9007199254740993', '{"b": 5.0,  "a": 9007199254740993', 'application/json'],
    ['JSON:"text"', '"text"', 'application/json'],
    ['JSON:', '', 'application/json'],
    ['XML:\n<a></b>\n', '<a></b>', 'application/xml'],
    ['  {"a": 1}  ', '{"a": 1}', 'text/plain'],
    ['filename: a', 'filename: a', 'text/plain'],
    ["' JSON: it's '", " JSON: it's ", 'text/plain'],
    ['"file: a"', 'file: a', 'text/plain'],
    [`'a"`, `'a"`, 'text/plain'],
    ["'", "'", 'text/plain'],
    ["''", '', 'text/plain'],
    ['file: a.JSON', '\ufeff{}\r\n', 'application/json'],
    ['fixture: b.xml', 'a,b', 'text/csv'],
  ] as const;
  for (const [cell, text, impliedType] of rows)
    assert.deepEqual(parse(cell), { bytes: Buffer.from(text), impliedType });
  assert.equal(parse(' \n'), undefined);
});

test('a near miss says what to write', () => {
  const rows = { 'json: 1': 'JSON:', 'File : a': 'file:', 'XML : a': 'XML:', 'FIXTURE:a': 'fixture:' };
  for (const [cell, meant] of Object.entries(rows))
    assert.throws(() => parse(cell), refusal(RegExp(`Write "${meant}"`)));
});

test('an unknown extension leaves an error that asks for the column', () => {
  for (const cell of ['file: a.unheard-of', 'file: json']) {
    const { impliedType } = parse(cell)!;
    assert.ok(impliedType instanceof InputError);
    assert.match(impliedType.message, /"content type" column/);
  }
});

test('size and nesting are allowed up to the limit, and refused past it', () => {
  assert.equal(parse('a'.repeat(MAX_BODY_BYTES))!.bytes.length, MAX_BODY_BYTES);
  assert.throws(() => parse('é'.repeat(MAX_BODY_BYTES / 2 + 1)), refusal(/limit of 16 MiB/));
  for (const [prefix, open, innermost] of [
    ['JSON:', '{"[\\"[":', '[]'],
    ['XML:', '<a b="/>"><!-- <d> --><![CDATA[<e>]]>', '<c/>'],
  ] as const) {
    assert.ok(parse(prefix + open.repeat(MAX_NESTING - 1) + innermost.repeat(300)));
    assert.throws(() => parse(prefix + open.repeat(MAX_NESTING) + innermost), refusal(/limit of 200 levels/));
  }
  assert.throws(() => makeBody(Buffer.from('['.repeat(201)), 'application/hal+json'), refusal(/200 levels/));
  assert.ok(makeBody(Buffer.from('['.repeat(201)), 'text/plain'));
});

test('a body has text only if its type allows it and its bytes are UTF-8', () => {
  const textOf = (type: string | null, bytes = Buffer.from('\ufeffé')) => makeBody(bytes, type).text;
  for (const type of [
    null,
    'text/plain',
    'image/svg+xml',
    'multipart/mixed; boundary=zip',
    'application/x-own',
  ]) {
    assert.equal(textOf(type), '\ufeffé');
    assert.equal(textOf(type, Buffer.of(0xe9)), undefined);
  }
  for (const type of [
    'IMAGE/png',
    'application/pdf',
    'application/octet-stream; a=b',
    'application/x-protobuf',
  ]) {
    assert.equal(textOf(type), undefined);
  }
});

test('media types are told apart by suffix, in any case, with any parameters', () => {
  const kinds = (type: string | null) => [isJsonType(type), isXmlType(type), isTextType(type)];
  assert.deepEqual(kinds('Application/Problem+JSON ; charset=utf-8'), [true, false, true]);
  assert.deepEqual(kinds('application/atom+xml'), [false, true, true]);
  assert.deepEqual(kinds('application/x-www-form-urlencoded'), [false, false, true]);
  assert.deepEqual(kinds('multipart/related; type=application/json'), [false, false, false]);
  assert.deepEqual(kinds(null), [false, false, false]);
});

/** Sends a body through JSON and the protocol's schema, as on its way to a driver. */
function carried(cell: string, from = fixtures) {
  const body = makeBody(parseBodyCell(cell, from)!.bytes, 'text/plain');
  return bodySchema.parse(JSON.parse(JSON.stringify(body)));
}

test('any text survives, in quotes or behind a prefix', () => {
  const holds = (text: string) => {
    for (const quote of ['"', "'"]) assert.equal(carried(quote + text + quote).text, text);
    for (const prefix of ['JSON: ', 'XML:'])
      assert.deepEqual(bytesOf(carried(prefix + text)), Buffer.from(text.trim()));
  };
  fc.assert(
    fc.property(soupOf('"', "'", ' ', '\n', '\r', '\ufeff', '\0', 'file:', '5.0', '🙂'), holds),
    SEEDED,
  );
});

test('any bytes survive, as a file or as a base64 fixture', () => {
  const holds = (array: Uint8Array) => {
    const bytes = Buffer.from(array);
    const xml = `<body><contentType>a/b</contentType><contents encoding="base64">${bytes.toString('base64')}</contents></body>`;
    const from = new Fixtures(folderWith({ 'a.bin': bytes, 'a.xml': xml }));
    for (const cell of ['file: a.bin', 'fixture: a.xml'])
      assert.deepEqual(bytesOf(carried(cell, from)), bytes);
  };
  fc.assert(fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), holds), { ...SEEDED, numRuns: 100 });
});

test('any cell gives a body or a clear error', () => {
  const starts = fc.constantFrom('', 'file:', 'fixture: ', 'JSON:', 'XML:', 'json :', "'");
  const rest = soupOf(
    'b.xml',
    'json',
    '.',
    '..',
    '/',
    '\\',
    '\0',
    '\ud800',
    '\x1b',
    "'",
    '<',
    '<!',
    '[',
    'C:',
    ' ',
  );
  fuzz(fc.tuple(starts, rest), (pieces) => parse(pieces.join('')));
});
