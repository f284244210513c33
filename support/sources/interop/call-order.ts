// A writer may order a pact's interactions as it likes, and most sort them. A verifier follows the file.
import type { Observation, ProviderCall } from '../../check/observation';
import { interactionsOf, type Script } from '../../check/script/script';

const isRequest = ({ kind }: ProviderCall): boolean => kind === 'request';

/** A turn is one request, with the setups before it and the teardowns after it. */
function turnsOf(calls: ProviderCall[]): ProviderCall[][] {
  const turns: ProviderCall[][] = [];
  for (const call of calls) {
    const last = turns.at(-1);
    if (last && (call.kind === 'teardown' || !last.some(isRequest))) last.push(call);
    else turns.push([call]);
  }
  return turns;
}

/** What would have been seen, had the file held its interactions in the contract's order. */
export function inContractOrder(script: Script, seen: Observation): Observation {
  const interactions = interactionsOf(script);
  const produced = [...seen.produced];
  const turns = turnsOf(seen.calls).map((calls) => {
    const place = interactions.findIndex(({ description }) => description === calls.find(isRequest)?.name);
    return {
      calls,
      place,
      given: interactions[place]?.type === 'async-message' ? [] : produced.splice(0, 1),
    };
  });
  // Anything but one known request in each turn is a fault, and is judged as it happened.
  if (produced.length > 0 || turns.some(({ place }) => place < 0)) return seen;
  turns.sort((one, other) => one.place - other.place);
  return {
    ...seen,
    calls: turns.flatMap(({ calls }) => calls),
    produced: turns.flatMap(({ given }) => given),
  };
}
