import express, { type ErrorRequestHandler, type RequestHandler, type Response, Router } from 'express';
import { z } from 'zod';
import { messageOf } from '../../base/errors';
import { MAX_LINE_BYTES } from '../../base/limits';
import * as documents from './documents';
import { querySchema, resultSchema } from './requests';

export interface BrokerRecord {
  requests: { method: string; path: string; status: number }[];
  /** The consumers whose pacts were fetched, each once. */
  fetched: string[];
  published: { consumer: string; success: boolean; providerVersion: string }[];
}

const PROVIDER = '/pacts/provider/:provider';
const PACT = `${PROVIDER}/consumer/:consumer/pact-version/:version`;
const PACTICIPANT = '/pacticipants/:name';

function hal(response: Response, status: number, document: object | string): void {
  // `send` would answer 304 to a conditional request, and leave a fetch with no pact.
  response.status(status).setHeader('Content-Type', 'application/hal+json;charset=utf-8');
  response.end(typeof document === 'string' ? document : JSON.stringify(document));
}

/** pact_broker reads a query of any type that has "json" in it, but a result only as `application/json`. */
const ANY_JSON = /json/;
const PLAIN_JSON = /^application\/json\s*(;|$)/i;

/** Returns the request's JSON body. If its type or shape is wrong, replies 415 or 400 and returns nothing. */
function validBody<Value>(schema: z.ZodType<Value>, type: RegExp, response: Response): Value | undefined {
  if (!type.test(response.req.headers['content-type'] ?? '')) {
    hal(response, 415, { error: 'The body must be application/json.' });
    return undefined;
  }
  const { data, error } = schema.safeParse(response.req.body ?? {});
  if (error) hal(response, 400, { errors: z.flattenError(error).fieldErrors });
  return data;
}

export function brokerRoutes(contents: documents.BrokerContents, record: BrokerRecord): Router {
  const router = Router();
  const pactOf = (params: { consumer: string; version: string }): documents.HostedPact | undefined =>
    contents.pacts.find(
      ({ consumer, version }) => consumer === params.consumer && version === params.version,
    );
  const names = [contents.provider, ...contents.pacts.map((pact) => pact.consumer)];

  router.use(
    express.json({
      limit: MAX_LINE_BYTES,
      type: ({ headers }) => /json/i.test(headers['content-type'] ?? ''),
    }),
  );
  router.param('provider', (_request, _response, next, name) =>
    next(name === contents.provider ? null : 'route'),
  );
  router.param('name', (_request, _response, next, name) => next(names.includes(name) ? null : 'route'));

  router.get('/', (_request, response) => hal(response, 200, documents.index(contents)));
  router.get(`${PROVIDER}/latest`, (_request, response) =>
    hal(response, 200, documents.latestPacts(contents)),
  );
  router.get(`${PROVIDER}/for-verification`, (_request, response) => {
    hal(response, 200, documents.pactsForVerification(contents, false));
  });
  router.post(`${PROVIDER}/for-verification`, (_request, response) => {
    const query = validBody(querySchema, ANY_JSON, response);
    if (query)
      hal(response, 200, documents.pactsForVerification(contents, query.includePendingStatus ?? false));
  });

  router.get(PACT, (request, response, next) => {
    const pact = pactOf(request.params);
    if (!pact) return next();
    if (request.method === 'GET' && !record.fetched.includes(pact.consumer))
      record.fetched.push(pact.consumer);
    hal(response, 200, documents.pactDocument(contents, pact));
  });
  router.post(`${PACT}/metadata/:key/verification-results`, (request, response, next) => {
    const pact = pactOf(request.params);
    if (!pact || pact.resultsKey !== request.params.key) return next();
    const result = validBody(resultSchema, PLAIN_JSON, response);
    if (!result) return;
    const { success, providerApplicationVersion: providerVersion } = result;
    const number = record.published.push({ consumer: pact.consumer, success, providerVersion });
    const href = documents.verificationUrl(contents, pact, number);
    response.setHeader('Location', href);
    hal(response, 201, { providerName: contents.provider, ...result, _links: { self: { href } } });
  });

  router.get(PACTICIPANT, (request, response) => {
    hal(response, 200, documents.pacticipant(contents, request.params.name));
  });
  const labels = ['/versions/:number', '/versions/:number/tags/:tag', '/branches/:branch/versions/:number'];
  router.put(
    labels.map((path) => PACTICIPANT + path),
    (request, response) => hal(response, 201, { _links: { self: { href: contents.url + request.path } } }),
  );
  return router.use(notFound, unreadable);
}

const notFound: RequestHandler = (_request, response) => {
  hal(response, 404, { error: 'The broker has no such document.' });
};

const unreadable: ErrorRequestHandler = (error: { status?: number }, _request, response, next) => {
  if (response.headersSent) return next(error);
  hal(response, error.status ?? 500, { error: messageOf(error) });
};
