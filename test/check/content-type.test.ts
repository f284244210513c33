import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  blankMessage,
  blankRequest,
  blankResponse,
  applyRow,
  withRow,
} from '../../support/check/script/part';
import { newScript } from '../../support/check/script/script';
import { Fixtures } from '../../support/pact/body/fixtures';
import { transferOf } from '../../support/pact/transfer';
import { folderWith } from '../base/folder';

const fixtures = new Fixtures(folderWith({ 'log.unheard-of': 'x' }));
const context = { script: newScript('http-consumer'), fixtures, explicitTypes: false };

function wire(contract, received = {}, part = blankRequest()) {
  applyRow(context, part, contract);
  const { contentType, bytes } = transferOf(withRow(context, part, received));
  return [contentType, bytes.toString()];
}

test('the column beats the header, which beats the implied type', () => {
  const [body, headers] = ['XML: <a></b>', 'content-type: text/csv'];
  assert.deepEqual(wire({ body, headers, 'content type': 'application/json' }), [
    'application/json',
    '<a></b>',
  ]);
  assert.deepEqual(wire({ body, headers, 'content type': '' }), ['text/csv', '<a></b>']);
  assert.deepEqual(wire({ body }), ['application/xml', '<a></b>']);
  assert.deepEqual(wire({ body, headers, 'content type': '(none)' }), [null, '<a></b>']);
});

test("a response's and a message's columns go by their other names too", () => {
  assert.deepEqual(wire({ 'response content': 'text/csv', 'response body': 'a' }, {}, blankResponse()), [
    'text/csv',
    'a',
  ]);
  assert.deepEqual(wire({ contents: 'a', metadata: '{"contentType": "text/csv"}' }, {}, blankMessage()), [
    'text/csv',
    'a',
  ]);
});

test('a file of an unknown kind needs the column', () => {
  assert.throws(() => wire({ body: 'file: log.unheard-of' }), /content type/);
  assert.deepEqual(wire({ body: 'file: log.unheard-of', 'content type': 'a/b' }), ['a/b', 'x']);
});

test('a replaced body derives its type afresh, and other columns leave it alone', () => {
  const contract = { body: 'JSON: 1', 'content type': 'application/vnd.tide+json' };
  assert.deepEqual(wire(contract, { body: 'XML: <a/>', 'content type': '' }), ['application/xml', '<a/>']);
  assert.throws(() => wire(contract, { body: 'JSON: 2' }), /would change the content type/);
  assert.deepEqual(wire(contract, { headers: 'A: b' }), ['application/vnd.tide+json', '1']);
  assert.deepEqual(wire(contract, { 'content type': 'text/plain' }), ['text/plain', '1']);
  assert.deepEqual(wire(contract, { body: '' }), [null, '']);
});

test("the suite's own tables must state their type", () => {
  const own = { ...context, explicitTypes: true };
  assert.throws(() => applyRow(own, blankRequest(), { body: 'JSON: 1' }), /State this body's type/);
});
