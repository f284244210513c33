// Faults in the calls to the state callback.
import type { Transfer } from '../../../../support/pact/transfer';
import { answer, reading, withJson } from '../edits';
import { falsePass, fault, VERIFIER, VERIFIERS, type Sabotage } from '../fault';
import { mapValues, readJson, type Json } from '../proxy/json';
import { interactionsIn } from '../proxy/pact-file';

const stateCall = (request: Transfer) => readJson(request.bytes) as Json;
const callingWith = (change: (call: Json) => Json): Sabotage => ({
  taps: { states: (request, forward) => forward(withJson(request, change)) },
});
const ignoringFailed = (action: string): Sabotage => ({
  taps: {
    async states(request, forward) {
      const response = await forward(request);
      return stateCall(request).action === action && response?.status !== 200 ? answer(200, '{}') : response;
    },
  },
});
const STATES = 'state-* message-states*';

export const providerStates = [
  fault('no state is set up', VERIFIERS, STATES, { verification: (params) => void delete params.stateUrl }),
  fault('teardown is skipped', VERIFIERS, STATES, {
    verification: ({ options }) => void (options.teardown = false),
  }),
  fault('teardown comes before the request', VERIFIERS, STATES, {
    taps: {
      async states(request, forward) {
        if (stateCall(request).action === 'teardown') return answer(200, '{}');
        const response = await forward(request);
        if (response?.status === 200)
          await forward(withJson(request, (call) => ({ ...call, action: 'teardown' })));
        return response;
      },
    },
  }),
  falsePass('a failing setup is ignored', VERIFIERS, STATES, ignoringFailed('setup')),
  fault(
    'only the first state is set up',
    VERIFIERS,
    STATES,
    reading((each) => each.providerStates?.splice(1)),
  ),
  fault(
    'states are set up in reverse order',
    VERIFIERS,
    STATES,
    reading((each) => each.providerStates?.reverse()),
  ),
  fault(
    'parameters are not passed',
    VERIFIERS,
    STATES,
    callingWith((call) => ({ ...call, params: {} })),
  ),
  fault(
    'parameters are passed as strings',
    VERIFIERS,
    STATES,
    callingWith((call) => ({ ...call, params: mapValues(call.params as Json, String) })),
  ),
  fault(
    'teardown gets no parameters',
    VERIFIER,
    STATES,
    callingWith((call) => (call.action === 'teardown' ? { ...call, params: {} } : call)),
  ),
  fault('a state that two interactions share is set up once', VERIFIER, STATES, {
    read(pact) {
      const seen = new Set<unknown>();
      for (const each of interactionsIn(pact)) {
        each.providerStates &&= each.providerStates.filter(({ name }) => !seen.has(name) && seen.add(name));
      }
    },
  }),
  fault('a state with no callback fails the run', VERIFIER, STATES, {
    verifying: async (run, params) => ({
      ...(await run(params)),
      ...(!params.stateUrl && params.interactions.some(({ states }) => states.length) && { ok: false }),
    }),
  }),
];
