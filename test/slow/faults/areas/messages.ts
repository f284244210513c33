// Faults in asynchronous messages.
import { isDeepStrictEqual as same } from 'node:util';
import { overlooking, PASSED, withJson } from '../edits';
import { falsePass, fault, HANDLER, MESSAGE_VERIFIER, type Sabotage } from '../fault';
import { laxBody } from '../lax';
import { mapValues, type Json } from '../proxy/json';
import { writesAnyway } from './writing';

const HANDLED = 'message-handled*';
const UNHANDLED = '*-unhandled';

export const messageConsumer = [
  fault('the handler gets no metadata', HANDLER, HANDLED, {
    outgoing: (message) => void (message.metadata = {}),
  }),
  fault('the handler gets metadata as strings', HANDLER, HANDLED, {
    outgoing: (message) => void (message.metadata = mapValues(message.metadata!, String)),
  }),
  fault('the handler gets only the first message', HANDLER, HANDLED, {
    test: ({ interactions }) => void interactions.splice(1),
  }),
  fault('a failing handler writes its pact', HANDLER, UNHANDLED, writesAnyway),
  falsePass("a handler's error is swallowed", HANDLER, UNHANDLED, {
    test: (test) => void Object.assign(test, { handlerFails: false }),
  }),
  fault('metadata is not written', HANDLER, 'write-message*', {
    test({ interactions }) {
      for (const each of interactions) if (each.type === 'async-message') each.message.metadata = {};
    },
  }),
];

const laxMetadata = (alike: (actual: unknown, example: unknown) => boolean): Sabotage => ({
  incoming({ metadata: actual = {} }, { metadata = {} }) {
    for (const [key, value] of Object.entries(metadata)) if (alike(actual[key], value)) actual[key] = value;
  },
});
export const askingWith = (change: (call: Json) => Json): Sabotage => ({
  taps: { messages: (request, forward) => forward(withJson(request, change)) },
});

function skippingUnknown(): Sabotage {
  let unknown = false;
  return {
    verifying: async (run, params) => {
      unknown = false;
      const verdict = await run(params);
      return unknown ? PASSED : verdict;
    },
    taps: {
      async messages(request, forward) {
        const response = await forward(request);
        unknown ||= response?.status === 404;
        return response;
      },
    },
  };
}

const METADATA = 'message-metadata*';

export const messageProvider = [
  falsePass('metadata is not compared', MESSAGE_VERIFIER, METADATA, overlooking('metadata')),
  falsePass(
    'a missing metadata key is allowed',
    MESSAGE_VERIFIER,
    METADATA,
    laxMetadata((actual) => actual === undefined),
  ),
  falsePass(
    'a metadata key need only be there',
    MESSAGE_VERIFIER,
    METADATA,
    laxMetadata((actual) => actual !== undefined),
  ),
  falsePass(
    'metadata is compared as strings',
    MESSAGE_VERIFIER,
    METADATA,
    laxMetadata((a, b) => typeof b !== 'object' && String(a) === String(b)),
  ),
  fault('an extra metadata key is refused', MESSAGE_VERIFIER, METADATA, {
    incoming: (actual, { metadata = {} }) =>
      void (
        same(Object.keys(actual.metadata!).sort(), Object.keys(metadata).sort()) || (actual.metadata = {})
      ),
  }),
  ...['json', 'xml', 'text', 'octet-stream'].map((type) =>
    falsePass(
      `contents of the type ${type} are not compared`,
      MESSAGE_VERIFIER,
      'message-contents message-several',
      laxBody(new RegExp(type), () => true),
    ),
  ),
  falsePass('the content type is not compared', MESSAGE_VERIFIER, 'message-content-type', {
    incoming: (actual, { contentType }) => void (actual.contentType = contentType),
  }),
  falsePass(
    'a message that the provider does not know is skipped',
    MESSAGE_VERIFIER,
    'message-*known',
    skippingUnknown(),
  ),
  fault(
    'a description is asked for in lower case',
    MESSAGE_VERIFIER,
    'message-description',
    askingWith((call) => ({ ...call, description: String(call.description).toLowerCase() })),
  ),
];
