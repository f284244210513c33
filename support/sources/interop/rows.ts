// Which checks say something of a writer and a verifier together.
import type { Check } from '../../check/check';
import type { Script } from '../../check/script/script';
import { isProviderRole } from '../../pact/spec';

/** No consumer API can be asked for a file that the scenario spells out, or that no verifier should take. */
function isAboutTheFile({ tests, verdict }: Script): boolean {
  return verdict === 'refused' || tests.some(({ text, additions }) => text !== undefined || additions.length);
}

/** The row breaks or sets up what lies around the verifier, and any pact would do for that. */
function isAboutTheVerifier({ broker, addedHeaders, provider, states }: Script): boolean {
  const providerIsBroken = provider.down || [...provider.answers.values()].includes(null);
  const callbackIsBroken = !states.configured || states.failsOn !== undefined;
  return providerIsBroken || callbackIsBroken || broker !== undefined || Object.keys(addedHeaders).length > 0;
}

/** A check takes part when the contract and the provider's answer alone decide what is right. */
export function holdsForPairs({ role, level, script }: Check): boolean {
  return isProviderRole(role) && level !== 'open' && !isAboutTheFile(script) && !isAboutTheVerifier(script);
}
