// The verifier's half of interop: a provider check, with a writer's pacts in place of the suite's.
import type { Check } from '../../check/check';
import { answerTo } from '../../check/script/received';
import { interactionsOf, type Expectation } from '../../check/script/script';
import { pactText } from '../../pact/file/text';
import { routeOf, transferOf } from '../../pact/transfer';
import { inContractOrder } from './call-order';
import { playKeyOf } from './play-key';

export const suitePacts = ({ script, spec }: Check): string[] =>
  script.tests.map((test) => pactText(test, spec));

/** Checks with the same pacts and the same provider responses share one verification. */
function verificationKey({ spec, script }: Check, pacts: string[]): string {
  const provider = interactionsOf(script).map((each) => [
    each.type === 'http' ? routeOf(transferOf(each.request)) : each.type,
    each.description,
    each.states,
    { ...answerTo(script, each), rules: null, generators: null },
  ]);
  return playKeyOf(spec, pacts, provider, script.rounds, script.states, [...script.needs].sort());
}

export function verifierCheck(check: Check, pacts: string[]): Check {
  const { script } = check;
  const tests = script.tests.map((test, index) => ({ ...test, text: pacts[index] }));
  const expectations = script.expectations.map((expectation): Expectation => ({
    ...expectation,
    fault: (rounds) => expectation.fault(rounds.map((seen) => inContractOrder(script, seen))),
  }));
  return { ...check, script: { ...script, tests, expectations }, playKey: verificationKey(check, pacts) };
}
