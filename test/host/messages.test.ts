import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DriverFault } from '../../support/host/driver';
import { LineSplitter } from '../../support/host/lines';
import { parseResponse, parseResult, requestLine, tokenOf } from '../../support/host/protocol/messages';
import { OPERATIONS, type Operation } from '../../support/host/protocol/operations';
import { SEEDED } from '../base/seeded';

const GOOD = '{"jsonrpc":"2.0","id":2,"result":{"ok":false,"mismatches":[{"kind":"body","text":"é"}]}}';

test('any line gives a value or a DriverFault', () => {
  const edited = fc
    .tuple(fc.nat(GOOD.length), fc.nat(8), fc.uint8Array({ maxLength: 3 }))
    .map(([at, cut, put]) =>
      Buffer.concat([Buffer.from(GOOD.slice(0, at)), put, Buffer.from(GOOD.slice(at + cut))]),
    );
  const keys = fc.constantFrom('ok', 'url', 'mismatches', 'received', 'pactFile', '__proto__');
  const shaped = fc.record(
    {
      id: fc.oneof(fc.nat(), fc.jsonValue()),
      result: fc.dictionary(keys, fc.jsonValue()),
      error: fc.jsonValue(),
    },
    { requiredKeys: ['id'] },
  );
  const line = fc.oneof(
    edited,
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fc.oneof(fc.jsonValue(), shaped).map((value) => Buffer.from(JSON.stringify(value))),
  );
  const operation = fc.constantFrom(...(Object.keys(OPERATIONS) as Operation[]));
  const seen = new Set();
  fc.assert(
    fc.property(line, operation, (bytes, name) => {
      assert.equal(tokenOf(bytes), undefined);
      try {
        seen.add(typeof parseResult(name, parseResponse(bytes)?.result));
      } catch (error) {
        assert.ok(error instanceof DriverFault, String(error));
        seen.add('fault');
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
  assert.deepEqual(seen, new Set(['fault', 'object']));
});

test('lines come out the same however the bytes are cut', () => {
  const lines = fc.array(fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\n', '')));
  fc.assert(
    fc.property(lines, fc.integer({ min: 1, max: 40 }), (sent, size) => {
      const bytes = Buffer.from(sent.map((line) => `${line}\n`).join(''));
      const splitter = new LineSplitter(1000);
      const got = [];
      for (let at = 0; at < bytes.length; at += size)
        got.push(...splitter.push(bytes.subarray(at, at + size)));
      assert.deepEqual(got.map(String), sent);
    }),
    SEEDED,
  );
});

test('a line may be as long as the limit, and is refused at the next byte', () => {
  const splitter = new LineSplitter(4);
  assert.deepEqual([...splitter.push(Buffer.from('1234\n1234'))].map(String), ['1234']);
  assert.deepEqual([...splitter.push(Buffer.from('5'))], ['too-long']);
});

test('a request is one line to any line reader, and keeps its text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"\\\n\r\v\f\u0085\u2028\u2029\ud800') });
  fc.assert(
    fc.property(text, (provider) => {
      const line = requestLine(1, 'verify', { provider });
      assert.match(line, /^[ -~]*\n$/);
      assert.equal(JSON.parse(line).params.provider, provider);
    }),
    SEEDED,
  );
});

test('a BOM, CRLF, a null error and unknown fields change nothing', () => {
  const read = (line: string) => parseResult('verify', parseResponse(Buffer.from(line))?.result);
  const variants = [
    `\ufeff${GOOD}\r`,
    GOOD.replace('"id"', '"error":null,"id"'),
    GOOD.replace('"ok"', '"x":1,"ok"'),
  ];
  for (const line of variants) assert.deepEqual(read(line), read(GOOD));
});

test('brackets in a string are not nesting', () => {
  const output = `"${'['.repeat(500)}`;
  assert.deepEqual(parseResponse(Buffer.from(JSON.stringify({ id: 1, result: { output } })))?.result, {
    output,
  });
});

test('a reply with both a result and an error is no verdict', () => {
  const line = GOOD.replace('"id"', '"error":{"code":1,"message":""},"id"');
  assert.throws(() => parseResponse(Buffer.from(line)), /both a result and an error/);
});

test("a mock's URL must be on loopback", () => {
  assert.equal(parseResult('mock.start', { url: 'http://127.0.0.1:4000' }).url, 'http://127.0.0.1:4000');
  for (const url of ['', '127.0.0.1:4000', 'http://127.0.0.1:99999', 'http://mock.invalid:4000']) {
    assert.throws(() => parseResult('mock.start', { url }), /must be http:\/\/127\.0\.0\.1:PORT/);
  }
});
