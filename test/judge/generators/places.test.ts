import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blankObservation } from '../../../support/check/observation';
import { bodyValues, parsePath } from '../../../support/judge/generators/body-values';
import { judge } from '../../../support/judge/judge';
import { checksOf, table } from '../../sources/features/compile';
import { json, judged, problemOf, transfer } from './played';

const reader = (type: string, text: string) => (path: string) =>
  bodyValues(Buffer.from(text), type, parsePath(path)).map(String);

test('a path names values in JSON', () => {
  const at = reader(
    'application/hal+json',
    '{"a": [{"b": 1}, {"b": 2.0}], "a.b": "x", "c": {"d": 3, "e": 4}}',
  );
  assert.deepEqual(at('$.a[*].b'), ['1', '2.0']);
  assert.deepEqual(at('$.a[1].b'), ['2.0']);
  assert.deepEqual(at("$['a.b']"), ['x']);
  assert.deepEqual(at('$.c.*'), ['3', '4']);
  assert.deepEqual(['$.a.length', '$.c.constructor', '$.c.d.value'].flatMap(at), []);
});

test('a path names attributes and text in XML', () => {
  const xml =
    '<?xml version="1.0"?><crew><hand id="01">A &amp; &#66;</hand><hand id="2"><![CDATA[<C>]]></hand></crew>';
  const at = reader('text/xml', xml);
  assert.deepEqual(at("$.crew.hand['@id']"), ['01', '2']);
  assert.deepEqual(at('$.crew.hand'), ['A & B', '<C>']);
  assert.deepEqual(at("$.crew.hand[1]['#text']"), ['<C>']);
  assert.deepEqual(at("$.crew.*['@id']"), ['01', '2']);
  assert.deepEqual(reader('text/xml', '<crew><hand>A</crew>')('$.crew.hand'), []);
});

test('a path names the fields of a form, and the whole of a text', () => {
  const at = reader('application/x-www-form-urlencoded', 'a=1+%26+2&b=3&b=4');
  assert.deepEqual(['$.a', '$.b', '$.b[1]'].map(at), [['1 & 2'], ['3', '4'], ['4']]);
  assert.deepEqual(['$', '$.a'].map(reader('text/plain', 'ahoy')), [['ahoy'], []]);
});

test('outside JSON, text spells a number; in metadata it does not', () => {
  const seven = (place: string, role: string) => judged(json('1'), `the generated "${place}" is 7`, 1, role);
  assert.equal(seven('query id[]', 'http-provider')({ target: '/?id%5B%5D=7' }), 'passed');
  const header = seven('header x-gate', 'http-consumer');
  assert.equal(header({ headers: [['X-Gate', '7']] }), 'passed');
  assert.equal(header({ headers: [['X-Gate', '8']] }), 'header x-gate was "8"');
  const metadata = seven('metadata id', 'message-consumer');
  assert.equal(metadata({ metadata: { id: 7 } }), 'passed');
  assert.equal(metadata({ metadata: { id: '7' } }), 'metadata id was "7"');
});

test('the path is decoded, and the status is a number', () => {
  assert.equal(judged(json('1'), 'the generated "path" is "/a b"')({ target: '/a%20b?c' }), 'passed');
  const status = judged(
    json('1'),
    'the generated "status" is an integer from 201 to 203',
    1,
    'http-consumer',
  );
  assert.deepEqual([status({ status: 202 }), status({ status: 204 })], ['passed', 'status was "204"']);
});

test('a response of a synchronous message is found by its number', () => {
  const [{ script }] = checksOf(
    `Given a synchronous message "a"\nAnd its responses are\n${table(json('1'))}\n| JSON: 2 |\n` +
      'When the contract is played\nThen the generated "$ of response 2" is 7',
    '@id:sample @must @from:v4 @message-consumer @ref:v4/generators',
  );
  const outcome = (...bodies: string[]) =>
    judge(script, 'must', [[{ ...blankObservation('v4'), produced: bodies.map(transfer) }]]).outcome;
  assert.deepEqual(
    [outcome('', '1', '7'), outcome('', '7', '2'), outcome('', '7')],
    ['passed', 'failed', 'failed'],
  );
});

for (const [then, cause] of [
  ['the generated "$.m" is 7', /has nothing at \$\.m/],
  ['the generated "$..n" is 7', /no body path/],
  ['the generated "status" is 7', /a request, which has no status/],
  ['the generated "$.n of response 1" is 7', /No handler gets a response 1/],
  ['it keeps the example at "header X-Gate"', /no example at header X-Gate/],
] as const) {
  test(`${then} is refused`, () => assert.match(problemOf(json('{"n": 1}'), then), cause));
}
