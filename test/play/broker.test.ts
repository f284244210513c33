import assert from 'node:assert/strict';
import { after, before, beforeEach, test } from 'node:test';
import { request } from 'undici';
import { type Broker, startBroker } from '../../support/play/broker/broker';

const provider = 'Café / orders';
const text = (consumer: string) =>
  `{"consumer":{"name":"${consumer}"},"interactions":[{"description":"d","response":{"body":[5.0,9007199254740993]}}]}`;
const pacts = ['till', 'web shop'].map((consumer) => ({ consumer, text: text(consumer) }));

let broker: Broker;
before(async () => void (broker = await startBroker()));
beforeEach(() => broker.load({ provider, pacts }));
after(() => broker.close());

async function call(url: string, method = 'GET', sent?: unknown, headers = {}) {
  const reply = await request(url, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof sent === 'string' ? sent : JSON.stringify(sent),
  });
  const raw = await reply.body.text();
  return { status: reply.statusCode, headers: reply.headers, raw, json: raw ? JSON.parse(raw) : undefined };
}

async function fromIndex(relation: string, name = provider) {
  const { json } = await call(broker.url);
  return json._links[relation].href.replace('{provider}', encodeURIComponent(name));
}

async function firstPact() {
  const listing = await call(await fromIndex('pb:latest-provider-pacts'));
  return call(listing.json._links['pb:pacts'][0].href);
}

test('the pacts for verification lead to each pact, by GET and then POST', async () => {
  const got = await call(await fromIndex('pb:provider-pacts-for-verification'));
  assert.equal(got.headers['content-type'], 'application/hal+json;charset=utf-8');
  const query = { consumerVersionSelectors: [{ latest: true }], includePendingStatus: true };
  const posted = await call(got.json._links.self.href, 'POST', query);
  assert.deepEqual(broker.record().fetched, []);
  for (const entry of posted.json._embedded.pacts) {
    assert.equal(entry.verificationProperties.pending, false);
    await call(entry._links.self.href);
  }
  assert.deepEqual(broker.record().fetched, ['till', 'web shop']);
  assert.deepEqual(
    broker.record().requests.map(({ method, status }) => `${method} ${status}`),
    ['GET 200', 'GET 200', 'POST 200', 'GET 200', 'GET 200'],
  );
});

test('a query may be of any JSON type', async () => {
  const url = await fromIndex('pb:provider-pacts-for-verification');
  const status = async (type: string, query = {}) =>
    (await call(url, 'POST', query, { 'content-type': type })).status;
  assert.equal(await status('application/hal+json; charset=utf-8'), 200);
  assert.equal(await status('application/hal+json', { includePendingStatus: 'yes' }), 400);
  assert.equal(await status('text/plain'), 415);
});

test('a query that a real broker would refuse gets a 400', async () => {
  const url = await fromIndex('pb:provider-pacts-for-verification');
  const selecting = (selector: object) => ({ consumerVersionSelectors: [selector] });
  const valid = [
    ...[
      { tag: 'main', latest: true, fallbackTag: 'old', consumer: 'till' },
      { branch: true },
      { branch: 'main', fallbackBranch: 'old' },
      { mainBranch: true, latest: true },
      { deployed: true, environment: 'test' },
      { latest: true, unknown: 1 },
    ].map(selecting),
    { ...selecting({ matchingBranch: true }), providerVersionBranch: 'main' },
    { includeWipPactsSince: '2020-01-01', providerVersionBranch: null },
    { includeWipPactsSince: '2013-02-13T20:04:45.000+11:00' },
    { providerVersionBranch: '' },
    { providerVersionBranch: '', includePendingStatus: true, providerVersionTags: ['main'] },
  ];
  const invalid = [
    ...[
      {},
      { latest: 'yes' },
      { latest: false },
      { consumer: 'till' },
      { latest: true, consumer: ' ' },
      { latest: true, tag: null },
      { tag: 'a', branch: 'b' },
      { tag: 'a', fallbackTag: 'b' },
      { latest: true, fallbackBranch: 'b' },
      { branch: 'a', latest: false },
      { mainBranch: true, tag: 'a' },
      { matchingBranch: true },
      { latest: true, deployed: true },
      { deployed: true, released: true },
    ].map(selecting),
    { includeWipPactsSince: 'soon' },
    { includeWipPactsSince: '2020-13-45' },
    { includeWipPactsSince: null },
    { providerVersionBranch: ' ' },
    { providerVersionBranch: '', includePendingStatus: true },
  ];
  for (const query of valid)
    assert.equal((await call(url, 'POST', query)).status, 200, JSON.stringify(query));
  for (const query of invalid)
    assert.equal((await call(url, 'POST', query)).status, 400, JSON.stringify(query));
});

test('a pact keeps its numbers, and its interactions get ids', async () => {
  const pact = await firstPact();
  assert.match(pact.raw, /\[5\.0,9007199254740993\]/);
  assert.match(pact.json.interactions[0]._id, /^[\da-f]{40}$/);
});

test('a result is recorded for its consumer, after a tag and a branch', async () => {
  const { _links } = (await firstPact()).json;
  const { json } = await call(_links['pb:provider'].href);
  for (const relation of ['pb:version', 'pb:version-tag', 'pb:branch-version']) {
    assert.equal(
      (await call(json._links[relation].href.replace(/\{\w+\}/g, 'a%2Fb'), 'PUT', {})).status,
      201,
    );
  }
  const result = { success: false, providerApplicationVersion: '1.2', buildUrl: 'http://ci.invalid/7?a=%20' };
  const reply = await call(_links['pb:publish-verification-results'].href, 'POST', result);
  assert.equal(reply.status, 201);
  assert.equal(reply.json._links.self.href, reply.headers.location);
  assert.deepEqual(broker.record().published, [{ consumer: 'till', success: false, providerVersion: '1.2' }]);
});

test('a result that is malformed, or sent to a guessed address, is not recorded', async () => {
  const { _links } = (await firstPact()).json;
  const { href } = _links['pb:publish-verification-results'];
  const result = { success: true, providerApplicationVersion: '1' };
  const replies = [
    await call(href, 'POST', { ...result, success: 'true' }),
    await call(href, 'POST', { ...result, providerApplicationVersion: ' ' }),
    await call(href, 'POST', { ...result, buildUrl: 'not a URL' }),
    await call(href, 'POST', { ...result, buildUrl: 7 }),
    await call(href, 'POST', '{'),
    await call(href, 'POST', result, { 'content-type': 'application/hal+json' }),
    await call(href, 'POST', result, { 'content-type': 'text/plain' }),
    await call(`${_links.self.href}/verification-results`, 'POST', result),
    await call(`${_links.self.href}/metadata/0/verification-results`, 'POST', result),
  ];
  assert.deepEqual(
    replies.map((reply) => reply.status),
    [400, 400, 400, 400, 400, 415, 415, 404, 404],
  );
  assert.deepEqual(broker.record().published, []);
});

test('another provider is not found, and a provider without pacts has an empty list', async () => {
  assert.equal((await call(await fromIndex('pb:provider-pacts-for-verification', 'other'))).status, 404);
  broker.load({ provider, pacts: [] });
  const { json } = await call(await fromIndex('pb:provider-pacts-for-verification'), 'POST', {});
  assert.deepEqual(json._embedded.pacts, []);
});

test('loading forgets the record and the old links', async () => {
  const { href } = (await firstPact()).json._links.self;
  broker.load({ provider, pacts });
  assert.deepEqual(broker.record(), { requests: [], fetched: [], published: [] });
  assert.equal((await call(href)).status, 404);
});

test('only the right credentials get past a 401', async () => {
  const basic = (pair: string) => `Basic ${Buffer.from(pair).toString('base64')}`;
  const headers = [undefined, basic('ann:p:é'), basic('ann:wrong'), 'Bearer t0', 'Bearer t1'];
  const statuses = async () => {
    const replies = headers.map((authorization) => call(broker.url, 'GET', undefined, { authorization }));
    return (await Promise.all(replies)).map((reply) => reply.status);
  };
  broker.load({ provider, pacts, credentials: { username: 'ann', password: 'p:é' } });
  assert.deepEqual(await statuses(), [401, 200, 401, 401, 401]);
  assert.match(String((await call(broker.url)).headers['www-authenticate']), /^Basic realm=/);
  assert.deepEqual(broker.record().requests.at(-1), { method: 'GET', path: '/', status: 401 });
  broker.load({ provider, pacts, credentials: { token: 't0' } });
  assert.deepEqual(await statuses(), [401, 401, 401, 200, 401]);
});
