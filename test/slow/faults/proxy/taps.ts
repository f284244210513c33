// Puts a fault's `incoming` and `outgoing` on the wire of each role.
import type { HttpInteraction } from '../../../../support/pact/interaction';
import { headerValues, transferOf, type Transfer, routeOf } from '../../../../support/pact/transfer';
import { messageResponse } from '../../../../support/play/responders';
import type { Sabotage } from '../fault';
import { readJson, type Json } from './json';
import { exampleIn, type FileInteraction } from './pact-file';
import type { Tap } from './relay';
import { matchersOf } from './rules';

export function mockTap(
  { incoming, outgoing, taps }: Sabotage,
  interactions: HttpInteraction[],
): Tap | undefined {
  if (!incoming && !outgoing) return taps?.mock;
  const examples = interactions.map(({ request }) => ({
    ...transferOf(request),
    matchers: matchersOf(request.rules),
  }));
  return async (request, forward) => {
    const example = examples.find((each) => routeOf(each) === routeOf(request)) ?? examples[0];
    if (example) incoming?.(request, example);
    const response = await forward(request);
    if (response) outgoing?.(response);
    return response;
  };
}

export function providerTap({ incoming, outgoing, taps }: Sabotage, all: FileInteraction[]): Tap | undefined {
  if (!incoming && !outgoing) return taps?.provider;
  return async (request, forward) => {
    const asked =
      all.find((each) => `${each.request?.method} ${each.request?.path}` === routeOf(request)) ?? all[0];
    outgoing?.(request);
    const response = await forward(request);
    if (response && asked) incoming?.(response, exampleIn(asked));
    return response;
  };
}

function messageIn(response: Transfer): Transfer {
  const [encoded = ''] = headerValues(response.headers, 'Pact-Message-Metadata');
  const metadata = JSON.parse(Buffer.from(encoded, 'base64').toString());
  delete metadata.contentType;
  return { ...response, metadata };
}

export function messagesTap({ incoming, taps }: Sabotage, all: FileInteraction[]): Tap | undefined {
  if (!incoming) return taps?.messages;
  return async (request, forward) => {
    const asked = all.find(
      ({ description }) => description === (readJson(request.bytes) as Json).description,
    );
    const response = await forward(request);
    if (!asked || response?.status !== 200) return response;
    const message = messageIn(response);
    incoming(message, exampleIn(asked));
    return messageResponse(message);
  };
}
