// What the implementation receives: requests for a mock, answers for a verifier.
import { InputError } from '../../base/errors';
import type { HttpRequest, HttpResponse, Interaction, Message } from '../../pact/interaction';
import { isProviderRole } from '../../pact/spec';
import { currentInteraction, judgedPart, namedInteraction, responseOf } from './contract';
import { withRow, type Part } from './part';
import { currentTest, interactionsOf, type Script } from './script';
import type { Row, StepContext } from './step';

/** A row is an interaction's example with the stated columns replaced. */
export function receive(context: StepContext, { description, ...row }: Row): void {
  const { script } = context;
  const interaction = namedInteraction(script, description);
  const part = withRow(context, judgedPart(script, interaction), row);
  script.rounds ||= 1;
  if ('method' in part) {
    currentTest(script).requests.push(part);
  } else if (script.provider.answers.has(interaction)) {
    throw new InputError(`The provider has an answer to "${interaction.description}" already.`);
  } else {
    script.provider.answers.set(interaction, part);
  }
}

/** The last thing received, to change in place; at first, a copy of the example. */
export function lastReceived(context: StepContext): Part {
  const { script } = context;
  const last = (): HttpRequest | HttpResponse | Message | null | undefined =>
    currentTest(script).requests.at(-1) ?? script.provider.answers.get(currentInteraction(script));
  if (!last()) receive(context, {});
  return last() as Part;
}

/** Both sides keep to the contract: a mock is sent each example request, and a provider gives each example. */
export function playExamples(script: Script, rounds: number): void {
  if (rounds < 1 || rounds > 1000) throw new InputError('A contract is played from 1 to 1000 times.');
  currentInteraction(script);
  script.rounds = rounds;
  if (script.role !== 'http-consumer') return;
  const test = currentTest(script);
  for (const each of test.interactions) if (each.type === 'http') test.requests.push(each.request);
}

export function answerTo(script: Script, interaction: Interaction): HttpResponse | Message | null {
  const answer = script.provider.answers.get(interaction);
  return answer === undefined ? responseOf(interaction) : answer;
}

/** All that the suite puts before the implementation: a provider's answers, or the requests to a mock. */
export function receivedParts(script: Script): Part[] {
  if (!isProviderRole(script.role)) return script.tests.flatMap(({ requests }) => requests);
  return interactionsOf(script).flatMap((each) => answerTo(script, each) ?? []);
}
