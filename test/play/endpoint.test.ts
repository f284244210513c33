import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { startEndpoint } from '../../support/play/endpoint';

test('a body that is announced and never sent gets 408, and counts as no request', async (context) => {
  const endpoint = await startEndpoint();
  context.after(() => endpoint.close());
  const respond = context.mock.fn(() => undefined);
  endpoint.respond = respond;
  const socket = connect(Number(new URL(endpoint.url).port), '127.0.0.1');
  socket.write('DELETE / HTTP/1.1\r\nHost: harbour\r\nContent-Length: 18\r\n\r\n');
  assert.match(await text(socket), /^HTTP\/1\.1 408 /);
  assert.equal(respond.mock.callCount(), 0);
});

test('a response that HTTP cannot carry becomes a 500 that says why', async (context) => {
  const endpoint = await startEndpoint();
  context.after(() => endpoint.close());
  endpoint.respond = () => ({ headers: [['Content-Type', 'text/\nplain']], bytes: Buffer.alloc(0) });
  const response = await fetch(endpoint.url);
  assert.equal(response.status, 500);
  assert.match(await response.text(), /Invalid character in header/);
});
