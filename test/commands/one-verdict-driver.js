// A driver with no matching: `--driver-option verdict=accepted` or `rejected` is its answer to everything, and
// `verdict=coin` tosses a seeded coin. It serves the contract's example, calls the provider and hands over
// the messages, so that nothing but the verdict gives it away. `flip-every=N` flips the first of each N verdicts.
require('../../scripts/register.js');
const { once } = require('node:events');
const { createServer } = require('node:http');
const { CAPABILITIES } = require('../../support/host/protocol/constants.ts');
const { serve } = require('../../support/host/kit.ts');
const { ROLES, SPECS } = require('../../support/pact/spec.ts');

let verdict, seed, flipEvery, served;
let verdicts = 0;
const coin = () => (seed = (seed * 48271) % 2147483647) > 2 ** 30;
const decide = () =>
  (verdict === 'coin' ? coin() : verdict === 'accepted') !== (verdicts++ % flipEvery === 0);
const bytesOf = (body) => Buffer.from(body?.base64 ?? '', 'base64');

const mock = createServer((request, response) => {
  const asked = ({ request: { method, path } }) =>
    method === request.method && request.url.split('?')[0] === path;
  const { status = 200, headers, body } = (served.find(asked) ?? served[0])?.response ?? {};
  request.resume().on('end', () => response.writeHead(status, latin1(headers)).end(bytesOf(body)));
});

/** Node writes a header's text as Latin-1, and refuses anything beyond it. */
function latin1(headers = {}) {
  const bytes = (value) => Buffer.from(value).toString('latin1');
  return Object.fromEntries(Object.entries(headers).map(([name, values]) => [name, values.map(bytes)]));
}

const ask = (url, init) => fetch(url, init).then((response) => response.arrayBuffer(), String);

serve({
  async hello({ options }) {
    ({ verdict } = options);
    flipEvery = Number(options['flip-every']);
    seed = Number(options.seed ?? 1) * 7919;
    await once(mock.listen(0, '127.0.0.1'), 'listening');
    const capabilities = options.capabilities?.split(',') ?? Object.keys(CAPABILITIES);
    return {
      protocolVersion: 1,
      name: 'one-verdict',
      version: '1',
      engine: 'none',
      specs: SPECS,
      roles: ROLES,
      capabilities,
    };
  },
  'mock.start'({ interactions }) {
    served = interactions;
    return { url: `http://127.0.0.1:${mock.address().port}` };
  },
  'mock.finish': () => ({ ok: decide() }),
  'message.consume': ({ interactions }) => ({
    ok: decide(),
    received: interactions.map((each) => each.message ?? { ...each.request, responses: each.responses }),
  }),
  async verify({ interactions, providerUrl, messageUrl }) {
    for (const { type, description } of interactions) {
      await (type === 'http'
        ? ask(providerUrl)
        : ask(messageUrl, { method: 'POST', body: JSON.stringify({ description }) }));
    }
    return { ok: decide() };
  },
});
