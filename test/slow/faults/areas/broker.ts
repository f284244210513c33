// Faults in fetching pacts and publishing results.
import type { Transfer } from '../../../../support/pact/transfer';
import { answer, editJson, errorsPass, withJson } from '../edits';
import { falsePass, fault, VERIFIER, type Sabotage } from '../fault';
import { readJson, type Json } from '../proxy/json';

const isResult = ({ target }: Transfer) => target?.endsWith('/verification-results');
const publishing = (change: (result: Json) => Json | undefined): Sabotage => ({
  taps: {
    async broker(request, forward) {
      if (!isResult(request)) return forward(request);
      const result = change(readJson(request.bytes) as Json);
      return result ? forward(withJson(request, () => result)) : answer(201, '{}');
    },
  },
});

export const broker = [
  fault(
    'results are always published as success',
    VERIFIER,
    'broker-*',
    publishing((result) => ({ ...result, success: true })),
  ),
  fault(
    'a failure is not published',
    VERIFIER,
    'broker-*',
    publishing((result) => (result.success ? result : undefined)),
  ),
  fault(
    'a success is not published',
    VERIFIER,
    'broker-*',
    publishing((result) => (result.success ? undefined : result)),
  ),
  fault(
    'results are published for another version',
    VERIFIER,
    'broker-*',
    publishing((result) => ({ ...result, providerApplicationVersion: '0.0.0' })),
  ),
  fault('results are published unasked', VERIFIER, 'broker-*', {
    verification: ({ broker }) => void (broker && (broker.publishVersion ??= '0.0.0')),
  }),
  fault('the password is not sent', VERIFIER, 'broker-*', {
    verification: ({ broker }) => void delete broker?.password,
  }),
  fault('the token is not sent', VERIFIER, 'broker-*', {
    verification: ({ broker }) => void delete broker?.token,
  }),
  falsePass('a broker that refuses the credentials has no pacts to fail', VERIFIER, 'broker-*', errorsPass),
  fault("only the first of the broker's pacts is verified", VERIFIER, 'broker-*', {
    taps: {
      async broker(request, forward) {
        const response = await forward(request);
        const first = (key: string, value: unknown) =>
          key.endsWith('pacts') && Array.isArray(value) ? value.slice(0, 1) : value;
        if (response) editJson(response, () => JSON.parse(response.bytes.toString(), first));
        return response;
      },
    },
  }),
];
