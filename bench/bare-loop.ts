// What the suite's speed is held against: prepared cases, straight through libpact_ffi in one process. No Gherkin, protocol or report.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { load } from '../drivers/pact-ffi/library';
import { finishMock, startMock } from '../drivers/pact-ffi/mock';
import { installedLibrary } from '../drivers/pact-ffi/releases';
import { verify } from '../drivers/pact-ffi/verify';
import type { BareCase } from './cases';

let answer: BareCase['wire'];
const provider = createServer((incoming, response) => {
  incoming.resume();
  response.writeHead(answer.status ?? 200, answer.headers.flat()).end(answer.bytes, 'base64');
});

async function send(url: string, { method, target, headers, bytes }: BareCase['wire']): Promise<void> {
  const length = ['Content-Length', String(Buffer.byteLength(bytes, 'base64'))];
  const lines = ['Host', 'localhost', ...length, ...headers.flat()];
  const outgoing = request(url, { method, path: target, headers: lines, agent: false }).end(bytes, 'base64');
  const [response] = await once(outgoing, 'response');
  await once(response.resume(), 'end');
}

async function isAccepted(each: BareCase, providerUrl: string): Promise<boolean> {
  const common = { spec: each.spec, consumer: 'consumer', provider: 'provider', pactDir: '.' };
  if ('interactions' in each) {
    await send(
      startMock({ ...common, interactions: each.interactions, options: { cors: false } }).url,
      each.wire,
    );
    return (await finishMock({ pactDir: '.', requestsSent: 1, pactNeeded: false })).ok;
  }
  answer = each.wire;
  const messageUrl = each.message ? `${providerUrl}/messages` : undefined;
  const options = { teardown: false, headers: {} };
  return (
    await verify({
      ...common,
      pactFiles: [each.pactFile],
      providerUrl,
      messageUrl,
      interactions: [],
      options,
    })
  ).ok;
}

async function main(file = ''): Promise<void> {
  load(installedLibrary(process.env.PACT_DRIVER_HOME ?? ''));
  await once(provider.listen(0, '127.0.0.1'), 'listening');
  const providerUrl = `http://127.0.0.1:${(provider.address() as AddressInfo).port}`;
  let agreed = 0;
  for (const each of JSON.parse(readFileSync(file, 'utf8')) as BareCase[]) {
    agreed += Number((await isAccepted(each, providerUrl)) === each.accepted);
  }
  console.log(agreed);
  provider.close().closeAllConnections();
}

void main(process.argv[2]);
