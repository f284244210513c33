import { randomBytes } from 'node:crypto';
import express, { type RequestHandler } from 'express';
import { type LoopbackServer, listenOnLoopback } from '../../base/loopback';
import type { Credentials } from '../../check/script/script';
import { type BrokerRecord, brokerRoutes } from './routes';

export interface BrokerSetup {
  provider: string;
  pacts: { consumer: string; text: string }[];
  credentials?: Credentials;
}

/** A stand-in for a Pact Broker, with only what verifiers use. Any valid selector returns all the pacts. */
export interface Broker extends LoopbackServer {
  /** Replaces the pacts, invalidates earlier links, and clears the record of requests. */
  load(setup: BrokerSetup): void;
  record(): BrokerRecord;
}

export async function startBroker(): Promise<Broker> {
  const app = express().disable('x-powered-by');
  const { url, close } = await listenOnLoopback(app);

  let current = open(url, { provider: '', pacts: [] });
  app.use((request, response, next) => current.handle(request, response, next));
  return {
    url,
    load(setup) {
      current = open(url, setup);
    },
    record: () => structuredClone(current.record),
    close,
  };
}

/** Each setup gets its own record, so that a late request is not counted for the next check. */
function open(url: string, setup: BrokerSetup): { record: BrokerRecord; handle: RequestHandler } {
  const record: BrokerRecord = { requests: [], fetched: [], published: [] };
  const secret = (): string => randomBytes(20).toString('hex');
  const pacts = setup.pacts.map((pact) => ({ ...pact, version: secret(), resultsKey: secret() }));
  const routes = brokerRoutes({ url, provider: setup.provider, pacts }, record);

  const handle: RequestHandler = (request, response, next) => {
    const { method, path } = request;
    // `prefinish` fires within `end()`, so the request is recorded before the client sees the reply.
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

function isAuthorized(header: string | undefined, credentials: Credentials): boolean {
  const [, scheme = '', value = ''] = /^(\S+) +(.*)$/.exec(header ?? '') ?? [];
  if ('token' in credentials) return scheme.toLowerCase() === 'bearer' && value === credentials.token;
  const pair = Buffer.from(value, 'base64').toString();
  return scheme.toLowerCase() === 'basic' && pair === `${credentials.username}:${credentials.password}`;
}
