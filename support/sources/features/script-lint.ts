// Lint for a finished script. Each `…Problem` function returns a message, or undefined if all is well.
import { firstRepeat } from '../../base/collections';
import type { Level } from '../../check/outcome';
import { receivedParts } from '../../check/script/received';
import { interactionsOf, type Script } from '../../check/script/script';
import type { UnknownName } from '../../pact/cells/known-names';
import { firstSpecFor } from '../../pact/file/first-spec';
import { pactText } from '../../pact/file/text';
import { unknownInPact } from '../../pact/file/unknown-names';
import { atLeast, isMessageRole, isProviderRole, type Spec } from '../../pact/spec';
import { BODILESS_STATUSES, headerValues, transferOf, routeOf } from '../../pact/transfer';

function providerProblem(script: Script): string | undefined {
  const interactions = interactionsOf(script);
  const description = firstRepeat(interactions.map((each) => each.description));
  if (description)
    return `Two interactions are described as "${description}", so the provider cannot tell them apart.`;
  const route = firstRepeat(
    interactions.flatMap((each) => (each.type === 'http' ? [routeOf(transferOf(each.request))] : [])),
  );
  return (
    route && `Two interactions are ${route}, so the provider cannot tell them apart. Give each its own path.`
  );
}

/** Finds a body that HTTP cannot deliver as stated, for which the implementation would be blamed. */
function wireProblem(script: Script): string | undefined {
  for (const { status, headers, bytes } of receivedParts(script).map(transferOf)) {
    if (bytes.length && BODILESS_STATUSES.includes(status ?? 200))
      return `HTTP cannot carry a body with the status ${status}.`;
    const length = headerValues(headers, 'content-length').find((value) => Number(value) !== bytes.length);
    if (length !== undefined)
      return `Content-Length is ${length}, and the body's is ${bytes.length}. Leave the header out.`;
  }
  return undefined;
}

export function scriptProblem(script: Script): string | undefined {
  if (!script.rounds) return 'Nothing happens in this scenario. Add a step such as "When it receives".';
  if (!script.expectations.length)
    return 'This scenario asserts nothing. Add a step such as "Then it is accepted".';
  if (script.tests.some(({ interactions }) => !interactions.length)) return 'Each pact needs an interaction.';
  if (!interactionsOf(script).some(({ type }) => (type !== 'http') === isMessageRole(script.role))) {
    return `No interaction here is of the kind that ${script.role} plays.`;
  }
  return wireProblem(script) ?? (isProviderRole(script.role) ? providerProblem(script) : undefined);
}

export function versionProblem(script: Script, specs: Spec[]): string | undefined {
  for (const test of script.tests) {
    const first = firstSpecFor(test.interactions);
    const early = specs.find((spec) => !atLeast(spec, first.spec));
    if (early) return `A ${early} pact cannot hold ${first.because}. Add @from:${first.spec}.`;
    // Throws if an addition has no place in a version's file.
    if (test.additions.length) for (const spec of specs) pactText(test, spec);
  }
  return undefined;
}

/** Misspelt rules and generators that "the pact file is" or "the pact file has" put straight into the file. */
export function unknownInEditedPacts({ tests }: Script, specs: Spec[]): UnknownName[] {
  return tests
    .filter(({ text, additions }) => text !== undefined || additions.length)
    .flatMap((test) => specs.flatMap((spec) => unknownInPact(pactText(test, spec))));
}

export function levelProblem(script: Script, level: Level): string | undefined {
  if (level !== 'open' && script.verdict === 'recorded')
    return 'Only an @open scenario may say "it is recorded".';
  if (
    level === 'open' &&
    script.verdict &&
    script.verdict !== 'recorded' &&
    script.expectations.length === 1
  ) {
    return 'An @open scenario has no right verdict. Write "it is recorded".';
  }
  return undefined;
}
