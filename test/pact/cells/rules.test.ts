import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseJsonCell } from '../../../support/pact/cells/json';
import { parsePlace } from '../../../support/pact/cells/place';
import { parseGeneratorsCell, parseRulesCell } from '../../../support/pact/cells/rules';
import { damaged, fuzz, refusal, SEEDED, soupOf } from '../../base/seeded';

const all = (...matchers: object[]) => ({ combine: 'AND', matchers });
const CELL = `$['odd: {key;'].a:b[*]: {"regex": "};\\""}; path: [{"a": 1}, {"b": 2}]
  query id[]: OR [{"c": 3}];; header X-Id : {"d": 4}; status:{}; metadata trace id: {"e": [5]};`;

test('rules are sorted by place', () => {
  assert.deepEqual(parseRulesCell(CELL), {
    body: { "$['odd: {key;'].a:b[*]": all({ regex: '};"' }) },
    path: all({ a: 1 }, { b: 2 }),
    query: { 'id[]': { combine: 'OR', matchers: [{ c: 3 }] } },
    header: { 'X-Id': all({ d: 4 }) },
    status: all({}),
    metadata: { 'trace id': all({ e: [5] }) },
  });
  assert.deepEqual(parseRulesCell(' '), {});
});

test('a generator is one object', () => {
  assert.deepEqual(parseGeneratorsCell('$: {"type": "Uuid"}'), { body: { $: { type: 'Uuid' } } });
  assert.throws(() => parseGeneratorsCell('$: [{"type": "Uuid"}]'), refusal(/one JSON object/));
});

test('a bad entry says what to write', () => {
  const rows: [string, RegExp][] = [
    ['$.a: {}; $.a: {}', /repeated.*one list/],
    ['header A: {}; header a: {}', /repeated/],
    ['$.a: type', /a place, a colon and a JSON object/],
    ['{"match": "type"}', /a place, a colon/],
    ['$.a: {}, $.b: {}', /Separate entries with ";"/],
    ['$.a: []', /is not a rule/],
    ['$.a: [{}, 1]', /is not a rule/],
    ['$.a: OR {}', /OR \[/],
    ['$.a: or [{}]', /OR \[/],
    ['headers A: {}', /not a place.*header NAME/],
    ['query: {}', /needs a name/],
    ['$.a: {match: "type"}', /double quotes/],
    ['$.a: {“match”: 1}', /curly/],
    ['$.a: {"match": "type"', /not valid JSON/],
    [String.raw`$.a: {"regex": "\\w\d+"}`, /Gherkin turns \\\\ into \\ .*write \\\\\\\\d in a cell/],
  ];
  for (const [cell, advice] of rows) assert.throws(() => parseRulesCell(cell), refusal(advice), cell);
});

test('a place is a category and, for some, a name', () => {
  assert.deepEqual(parsePlace(' query  a b '), { category: 'query', name: 'a b' });
  assert.deepEqual(parsePlace('status'), { category: 'status' });
});

test('a name such as __proto__ is an ordinary name', () => {
  const text = JSON.stringify(
    parseGeneratorsCell('query __proto__: {"__proto__": {"a": 1}}; query constructor: {}'),
  );
  assert.equal(text, '{"query":{"__proto__":{"__proto__":{"a":1}},"constructor":{}}}');
});

test('JSON that would lose something is refused', () => {
  assert.throws(
    () => parseJsonCell('{"id": 9007199254740993}'),
    refusal(/9007199254740993 cannot be kept exact/),
  );
  assert.throws(() => parseJsonCell('[1e999]'), refusal(/cannot be kept exact/));
  assert.throws(() => parseJsonCell('{"a": {"b": 1}, "\\u0061": 2}'), refusal(/name "a" is repeated/));
  assert.deepEqual(parseJsonCell('[{"a": "a", "b": {"a": 1.50}}, {"a": "1e999"}]'), [
    { a: 'a', b: { a: 1.5 } },
    { a: '1e999' },
  ]);
  assert.ok(parseJsonCell('['.repeat(200) + ']'.repeat(200)));
  assert.throws(() => parseJsonCell('['.repeat(201) + ']'.repeat(201)), refusal(/limit of 200/));
});

test('any JSON object comes back from between other entries', () => {
  const holds = (value: unknown) => {
    const json = JSON.stringify({ value });
    assert.deepEqual(parseGeneratorsCell(`$: {}; path: ${json}; status: {}`).path, JSON.parse(json));
  };
  fc.assert(fc.property(fc.jsonValue(), holds), SEEDED);
});

test('any cell gives a value or a clear error', () => {
  const soup = soupOf(..."$ : ; { } [ ] \" \\ [' '] OR path \n , 1 \x1b".split(' '), 'header ', '{"a":1}');
  for (const parse of [parseRulesCell, parseGeneratorsCell, parseJsonCell, parsePlace]) {
    fuzz<string>(fc.oneof(soup, damaged(CELL, soup)), parse);
  }
});
