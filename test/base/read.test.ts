import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { decodeText, readText } from '../../support/base/files/read';
import { folderWith, savedForms } from './folder';
import { fuzz, refusal, SEEDED } from './seeded';

test('every way of saving a text gives that text', () => {
  for (const text of [
    '',
    'a',
    'Feature: café\n\n  Scenario: 日本語 🙂\n',
    `# ${'注文の契約'.repeat(50)}\nkey = 1\n`,
  ]) {
    for (const bytes of savedForms(text))
      assert.equal(decodeText(bytes, 'f'), text, bytes.toString('hex', 0, 8));
  }
  const line = fc.string({ unit: 'grapheme' });
  const holds = (lines: string[]) => {
    const text = `Feature: any\n${lines.join('\n')}`;
    for (const bytes of savedForms(text)) assert.equal(decodeText(bytes, 'f'), text);
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 3 }), holds), SEEDED);
});

test('a stray zero byte does not make UTF-8 into UTF-16', () => {
  assert.equal(decodeText(Buffer.from('a body with one \0 in it.'), 'f'), 'a body with one \0 in it.');
});

test('a legacy code page is refused by name, with its line', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const bytes = Buffer.concat([
      Buffer.from(`naïve \ufffd${end}two${end}`),
      Buffer.from('café x', 'latin1'),
    ]);
    assert.throws(() => decodeText(bytes, 'a.feature'), refusal(/^a\.feature:3: byte 0xE9 .*Windows-1252/));
  }
  assert.throws(() => decodeText(Buffer.from('naïve', 'latin1'), 'f'), refusal(/byte 0xEF /));
});

test('UTF-32, cut UTF-16 and binary data are refused for what they are', () => {
  const decodeHex = (hex: string) => () => decodeText(Buffer.from(hex, 'hex'), 'f');
  assert.throws(decodeHex('fffe000061000000'), refusal(/UTF-32/));
  assert.throws(decodeHex('0000006100000062'), refusal(/UTF-32/));
  assert.throws(decodeHex('fffe61000a0062'), refusal(/^f:2: .*half a character/));
  assert.throws(decodeHex('fffe61003dd8'), refusal(/half a character/));
  assert.throws(decodeHex('89504e470d0a1a0a0000000d49484452'), refusal(/binary data/));
});

test('a missing file and a folder are named', () => {
  const folder = folderWith({ 'a.txt': 'a\r\n' });
  assert.equal(readText(join(folder, 'a.txt')), 'a\n');
  assert.throws(() => readText(join(folder, 'b.txt'), 'b.txt'), refusal(/^b\.txt: there is no such file/));
  assert.throws(() => readText(folder, 'here'), refusal(/^here: this is a folder/));
});

test(
  'a file without permission is named',
  { skip: !process.getuid?.() && 'needs a POSIX user who is not root' },
  () => {
    const path = join(folderWith({ 'a.txt': 'a' }), 'a.txt');
    chmodSync(path, 0);
    assert.throws(() => readText(path, 'a.txt'), refusal(/^a\.txt: there is no permission/));
  },
);

test('any bytes give a text or a clear error', () => {
  const byte = fc.oneof(fc.constantFrom(0, 10, 13, 0x61, 0xd8, 0xef, 0xbb, 0xbf, 0xfe, 0xff), fc.nat(255));
  fuzz(fc.array(byte), (bytes) => decodeText(Buffer.from(bytes), 'f'));
});
