// The writer's half of interop: turns a provider check's contract into a consumer check that writes its pact.
import type { Check } from '../../check/check';
import type { Observation } from '../../check/observation';
import {
  type Test,
  type Script,
  newScript,
  expectEach,
  roleOf,
  currentTest,
} from '../../check/script/script';
import { describeVerdict } from '../../judge/expectations/verdict';
import type { Interaction } from '../../pact/interaction';
import { playKeyOf } from './play-key';

function whyNoPact(seen: Observation): string | undefined {
  const { pacts, pactsAreLossy } = seen;
  if (!pacts.length) return 'the test passed, but it wrote no pact';
  if (pacts.length > 1)
    return `the test passed, but it wrote ${pacts.length} pacts for one consumer and provider`;
  // A pact is carried as text, so only UTF-8 is sure to reach the verifier byte for byte.
  return pactsAreLossy ? 'the test passed, but its pact is not UTF-8' : undefined;
}

/** The HTTP interactions are one consumer test, and the messages another that adds to the same file. */
function writerScript(contract: Test): Script {
  const isHttp = ({ type }: Interaction): boolean => type === 'http';
  const script: Script = { ...newScript('http-consumer'), tests: [], rounds: 1, pactNeeded: true };
  for (const http of new Set(contract.interactions.map(isHttp))) {
    const interactions = contract.interactions.filter((each) => isHttp(each) === http);
    const requests = interactions.flatMap((each) => (each.type === 'http' ? each.request : []));
    script.tests.push({ ...contract, interactions, requests });
    expectEach(script, 'a consumer test that passes', (seen) =>
      seen.ok ? undefined : `the contract's own example was ${describeVerdict(seen)}`,
    );
  }
  expectEach(script, 'a written pact', whyNoPact);
  if (script.tests.length > 1) script.needs.add('pact-merge');
  if (contract.interactions.some(({ type }) => type === 'sync-message')) script.needs.add('sync-messages');
  return { ...script, role: roleOf(script, currentTest(script)) };
}

/** Returns one consumer check for each pact that the provider check verifies. */
export function writerChecks(check: Check): Check[] {
  return check.script.tests.map((contract) => {
    const script = writerScript(contract);
    const playKey = playKeyOf(check.spec, contract.consumer, contract.provider, contract.interactions);
    return { ...check, role: script.role, script, playKey };
  });
}
