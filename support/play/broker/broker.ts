import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express, { type RequestHandler } from 'express';
import { type BrokerRecord, brokerRoutes } from './routes';

export type { BrokerRecord };
export type BrokerCredentials = { username: string; password: string } | { token: string };

export interface BrokerSetup {
  provider: string;
  pacts: { consumer: string; text: string }[];
  credentials?: BrokerCredentials;
}

/** As much of a Pact Broker as a verifier uses. Every selector selects every pact of the provider. */
export interface Broker {
  url: string;
  /** Forgets the pacts, the links and the record of before. */
  load(setup: BrokerSetup): void;
  record(): BrokerRecord;
  close(): Promise<void>;
}

export async function startBroker(): Promise<Broker> {
  const app = express().disable('x-powered-by');
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  let current = open(url, { provider: '', pacts: [] });
  app.use((request, response, next) => current.handle(request, response, next));
  return {
    url,
    load(setup) {
      current = open(url, setup);
    },
    record: () => structuredClone(current.record),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Each setup has a record of its own, so a request that ends late is not charged to the next check. */
function open(url: string, setup: BrokerSetup): { record: BrokerRecord; handle: RequestHandler } {
  const record: BrokerRecord = { requests: [], fetched: [], published: [] };
  const secret = (): string => randomBytes(20).toString('hex');
  const pacts = setup.pacts.map((pact) => ({ ...pact, version: secret(), resultsKey: secret() }));
  const routes = brokerRoutes({ url, provider: setup.provider, pacts }, record);

  const handle: RequestHandler = (request, response, next) => {
    const { method, path } = request;
    // `prefinish` comes with `end()` itself, so a client never sees a reply that is not yet recorded.
    response.once('prefinish', () => record.requests.push({ method, path, status: response.statusCode }));
    const { credentials } = setup;
    if (!credentials || isAuthorized(request.headers.authorization, credentials)) {
      return routes(request, response, next);
    }
    const scheme = 'token' in credentials ? 'Bearer' : 'Basic';
    response
      .status(401)
      .type('text/plain')
      .set('WWW-Authenticate', `${scheme} realm="Restricted area"`)
      .end();
  };
  return { record, handle };
}

function isAuthorized(header: string | undefined, credentials: BrokerCredentials): boolean {
  const [, scheme = '', value = ''] = /^(\S+) +(.*)$/.exec(header ?? '') ?? [];
  if ('token' in credentials) return scheme.toLowerCase() === 'bearer' && value === credentials.token;
  const pair = Buffer.from(value, 'base64').toString();
  return scheme.toLowerCase() === 'basic' && pair === `${credentials.username}:${credentials.password}`;
}
