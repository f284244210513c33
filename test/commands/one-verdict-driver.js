// A broken driver: `--driver-option verdict=accepted` or `rejected` is its answer to everything.
// It goes through all the motions, so that nothing but the verdict gives it away.
require('../../scripts/register.js');
const { once } = require('node:events');
const { createServer } = require('node:http');
const { CAPABILITIES } = require('../../support/host/protocol/constants.ts');
const { serve } = require('../../support/host/kit.ts');
const { ROLES, SPECS } = require('../../support/pact/spec.ts');

const mock = createServer((request, response) => request.resume().on('end', () => response.end()));
const ask = (url, init) => fetch(url, init).then((response) => response.arrayBuffer(), String);
let ok;

serve({
  async hello({ options }) {
    ok = options.verdict === 'accepted';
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
  'mock.start': () => ({ url: `http://127.0.0.1:${mock.address().port}` }),
  'mock.finish': () => ({ ok }),
  'message.consume': ({ interactions }) => ({
    ok,
    received: interactions.map((each) => each.message ?? each.request),
  }),
  async verify({ interactions, providerUrl, messageUrl }) {
    for (const { type, description } of interactions) {
      await (type === 'http'
        ? ask(providerUrl)
        : ask(messageUrl, { method: 'POST', body: JSON.stringify({ description }) }));
    }
    return { ok };
  },
});
