import assert from 'node:assert/strict';
import { rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { MAX_BODY_BYTES } from '../../../support/base/limits';
import { parseFixture } from '../../../support/pact/body/fixture-xml';
import { Fixtures } from '../../../support/pact/body/fixtures';
import { folderWith, savedForms } from '../../base/folder';
import { damaged, fuzz, refusal, SEEDED, soupOf } from '../../base/seeded';

const xml = (contents: string, attributes = '') =>
  `<?xml version="1.0"?>\n<body>\n  <!-- why -->\n  <contentType> text/plain; charset=utf-8 </contentType>\n  <contents${attributes}>${contents}</contents>\n</body>\n`;
const textOf = (document: string) => parseFixture(document, 'f.xml').bytes.toString();

test('CDATA is exact, and the whitespace around it is layout', () => {
  assert.equal(textOf(xml('\n  <![CDATA[\n a &amp; <!DOCTYPE b>\n]]>\n  ')), '\n a &amp; <!DOCTYPE b>\n');
  assert.equal(textOf(xml('\n  007 &lt;&#233;&#x1F642;&amp;lt;&#32;\n')), '007 <é🙂&lt; ');
  assert.equal(textOf(xml('5.0')), '5.0');
  assert.equal(textOf(xml('')), '');
  assert.equal(textOf(xml('<![CDATA[a\nb\n]]>&#13;&#10;', ' eol="CRLF"')), 'a\r\nb\r\n\r\n');
  assert.equal(textOf(xml('\n <![CDATA[YW\n  Jj\nZA]]>', ' encoding="base64"')), 'abcd');
  assert.equal(parseFixture(xml('a'), 'f').contentType, 'text/plain; charset=utf-8');
});

test('any text survives in CDATA', () => {
  const holds = (text: string) => {
    assert.equal(textOf(xml(`\n  <![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>\n`)), text);
  };
  const text = soupOf(']]>', ']', ' ', '\n', '<!--', '&amp;', '"', '<a>', '1e3').filter(
    (each) => !each.includes('\r'),
  );
  fc.assert(fc.property(text, holds), SEEDED);
});

test('a fixture gives the same bytes however it was saved', () => {
  for (const saved of savedForms(xml('<![CDATA[é\nb]]>'))) {
    assert.equal(new Fixtures(folderWith({ 'a.xml': saved })).fixture('a.xml').bytes.toString(), 'é\nb');
  }
});

test('a bad fixture is refused with its name and the cause', () => {
  const rows: [string, RegExp][] = [
    ['<!DOCTYPE body [<!ENTITY a "b">]><body/>', /DOCTYPE/],
    ['\n<body>\n<contents>\n</body>', /^f\.xml:4: .*not well-formed/],
    ['', /not well-formed/],
    ['<order/>', /Use "file:"/],
    ['<body><contents/></body>', /<contentType> is missing/],
    ['<body><contentType>a/b</contentType><contents/><contents/></body>', /<contents> is repeated/],
    ['<body><contenttype>a/b</contenttype></body>', /Did you mean "contentType"/],
    ['<body><contentType>json</contentType><contents/></body>', /must be a media type/],
    [xml('<a>1</a>'), /CDATA/],
    [xml('<a>'.repeat(100_000)), /CDATA/],
    [xml('&nbsp;'), /does not define &nbsp;/],
    [xml('&#xD800;'), /does not define/],
    [xml('YW*j', ' encoding="base64"'), /not valid base64/],
    [xml('YQ==YQ==', ' encoding="base64"'), /not valid base64/],
    [xml('YQ==', ' encoding="base64" eol="CRLF"'), /cannot apply to base64/],
    [xml('a', ' eol="CR"'), /not eol="CR"/],
    [xml('a', ' encodng="base64"'), /not encodng=/],
    [xml('a').replace('<body>', '<body eol="CRLF">'), /<body> takes no attributes/],
    [
      xml('a').replace('<contentType>', '<contentType encoding="base64">'),
      /<contentType> takes no attributes/,
    ],
  ];
  for (const [document, cause] of rows)
    assert.throws(() => textOf(document), refusal(cause), document.slice(0, 200));
});

test('any document gives a fixture or a clear error', () => {
  const soup = soupOf(
    ...'< > </ /> <![CDATA[ ]]> <!-- --> <? ?> & &#0; " = <__proto__/> <contents> \x1b'.split(' '),
  );
  fuzz(fc.oneof(soup, damaged(xml('a<![CDATA[b]]>', ' eol="CRLF"'), soup)), textOf);
});

test('a path or a link that leaves the folder is refused', () => {
  const root = folderWith({ 'outside/a.txt': 'x', 'fixtures/in/a.txt': 'y' });
  symlinkSync(join(root, 'outside'), join(root, 'fixtures', 'link'), 'junction');
  const fixtures = new Fixtures(join(root, 'fixtures'));
  for (const name of [
    '../outside/a.txt',
    'in\\..\\..\\outside\\a.txt',
    join(root, 'outside/a.txt'),
    'link/a.txt',
  ]) {
    assert.throws(() => fixtures.file(name), refusal(/leads outside fixtures\//));
  }
  for (const name of ['in/a.txt', './in/../in/a.txt', 'in\\a.txt'])
    assert.equal(String(fixtures.file(name)), 'y');
});

test('a name that is not there says what is', () => {
  const folder = folderWith({ 'Logo.png': '', 'in/cafe\u0301.txt': 'x', 'big.bin': '' });
  truncateSync(join(folder, 'big.bin'), MAX_BODY_BYTES + 1);
  const fixtures = new Fixtures(folder);
  assert.throws(() => fixtures.file('logo.png'), refusal(/Letter case matters: write "Logo.png"/));
  assert.throws(() => fixtures.file('Lgo.png'), refusal(/no such file. Did you mean "Logo.png"/));
  assert.throws(() => fixtures.file('in'), refusal(/this is a folder/));
  assert.throws(() => fixtures.file(''), refusal(/name is missing/));
  assert.throws(() => fixtures.file('big.bin'), refusal(/big\.bin: .*limit of 16 MiB/));
  assert.throws(() => new Fixtures(join(folder, 'none')).file('a'), refusal(/no folder/));
  assert.equal(String(fixtures.file('in/caf\u00e9.txt')), 'x');
});

test('a file is read once, and those never asked for are unused', () => {
  const folder = folderWith({ 'a.txt': 'a', 'in/b.txt': '', 'in/c.txt': '', '.keep': '', 'README.md': '' });
  const fixtures = new Fixtures(folder);
  fixtures.file('./in/b.txt');
  assert.deepEqual(fixtures.unused(), ['a.txt', 'in/c.txt']);
  fixtures.file('a.txt');
  rmSync(join(folder, 'a.txt'));
  assert.equal(String(fixtures.file('a.txt')), 'a');
  assert.deepEqual(new Fixtures(join(folder, 'none')).unused(), []);
});
