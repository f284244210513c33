import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseHeadersCell } from '../../../support/pact/cells/headers';
import { parseQuery } from '../../../support/pact/cells/query';
import { fuzz, refusal, SEEDED, soupOf } from '../../base/seeded';

test('headers are split at lines and between quotes, never at other commas', () => {
  const expected = { Accept: ['a, b: c', "'d', 'e'"], Empty: [''] };
  assert.deepEqual(parseHeadersCell("Accept: a, b: c\n\n accept:'d', 'e' \nEmpty:"), expected);
  assert.deepEqual(parseHeadersCell("'Accept: a, b: c', 'accept: 'd', 'e'','Empty:'"), expected);
  assert.deepEqual(parseHeadersCell(''), {});
  assert.equal(
    JSON.stringify(parseHeadersCell('__proto__: a\nconstructor: b')),
    '{"__proto__":["a"],"constructor":["b"]}',
  );
});

test('what is not a header is refused', () => {
  for (const cell of ['Accept', ': a', 'X Y: a', "'A: b', 'C: d", '"A: b", "C: d"', "'A: b' 'C: d'"]) {
    assert.throws(() => parseHeadersCell(cell), refusal(/is not a header/), cell);
  }
  assert.throws(() => parseHeadersCell('A: b\rC: d'), refusal(/control character/));
});

test('a query is decoded, and what cannot be stays as typed', () => {
  assert.deepEqual(parseQuery('a=1&&b&a=x+%2B%C3%A9=&c=&d=100%&e=%zz%E9%20&f%5B%5D=%2520&'), {
    a: ['1', 'x +é='],
    b: [null],
    c: [''],
    d: ['100%'],
    e: ['%zz%E9 '],
    'f[]': ['%20'],
  });
  assert.equal(JSON.stringify(parseQuery('__proto__=1&toString')), '{"__proto__":["1"],"toString":[null]}');
});

test('any encoded name and value come back', () => {
  const text = fc.string({ unit: 'binary' });
  const holds = (name: string, value: string) => {
    assert.deepEqual(Object.entries(parseQuery(new URLSearchParams([[name, value]]).toString())), [
      [name, [value]],
    ]);
  };
  fc.assert(fc.property(text, text, holds), SEEDED);
});

test('any cell gives a value or a clear error', () => {
  fuzz(soupOf('A', ':', ' ', "'", ',', '\n', '\r', '__proto__'), parseHeadersCell);
  fuzz(soupOf('a', '=', '&', '%', '%C3', '%A9', '%F0', '+', '__proto__'), parseQuery);
});
