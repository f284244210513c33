// Verifiers follow a pact file's order, and most libraries sort interactions when they write it. This undoes that.
import type { Observation, ProviderCall } from '../../check/observation';
import { interactionsOf, type Script } from '../../check/script/script';

const isRequest = ({ kind }: ProviderCall): boolean => kind === 'request';

/** Groups the calls by interaction: each request, with the setups before it and the teardowns after it. */
function groupCalls(calls: ProviderCall[]): ProviderCall[][] {
  const groups: ProviderCall[][] = [];
  for (const call of calls) {
    const last = groups.at(-1);
    if (last && (call.kind === 'teardown' || !last.some(isRequest))) last.push(call);
    else groups.push([call]);
  }
  return groups;
}

/** Reorders an observation as if the pact file had listed its interactions in the contract's order. */
export function inContractOrder(script: Script, seen: Observation): Observation {
  const interactions = interactionsOf(script);
  const produced = [...seen.produced];
  const groups = groupCalls(seen.calls).map((calls) => {
    const place = interactions.findIndex(({ description }) => description === calls.find(isRequest)?.name);
    return {
      calls,
      place,
      given: interactions[place]?.type === 'async-message' ? [] : produced.splice(0, 1),
    };
  });
  // If a group lacks its one known request, the verifier misbehaved. Leave the order, so that this shows.
  if (produced.length > 0 || groups.some(({ place }) => place < 0)) return seen;
  groups.sort((one, other) => one.place - other.place);
  return {
    ...seen,
    calls: groups.flatMap(({ calls }) => calls),
    produced: groups.flatMap(({ given }) => given),
  };
}
