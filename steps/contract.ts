// The contract: what the consumer's test states, and what the pact file holds.
import { parseJsonCell } from '../support/pact/cells/json';
import { InputError } from '../support/base/errors';
import { isProviderRole } from '../support/pact/spec';
import {
  addInteraction,
  addInteractionRow,
  addResponse,
  currentInteraction,
  givenPart,
  judgedPart,
  requestOf,
} from '../support/check/script/contract';
import { parseObjectCell, replaced, state } from '../support/check/script/part';
import { newTest } from '../support/check/script/script';
import {
  docStringStep,
  step,
  tableStep,
  type DocString,
  type Row,
  type Scene,
} from '../support/check/script/step';
import { lastReceived } from '../support/check/script/received';
import { onlyRow } from '../support/check/script/table';

function needState({ script }: Scene, name: string, params = '{}'): void {
  currentInteraction(script).states.push({ name, params: parseObjectCell(params, "A state's parameters") });
  if (isProviderRole(script.role) && script.states.configured) script.needs.add('provider-states');
}

function commentsOf({ script }: Scene): Record<string, unknown> {
  return (currentInteraction(script).comments ??= {});
}

export const contractSteps = [
  tableStep('the contract expects', (scene, rows: Row[]) =>
    state(scene, judgedPart(scene.script), onlyRow(rows)),
  ),
  tableStep('the contract gives', (scene, rows: Row[]) =>
    state(scene, givenPart(scene.script), onlyRow(rows)),
  ),

  step('an HTTP interaction {string}', ({ script }, name: string) => addInteraction(script, 'http', name)),
  step('a message {string}', ({ script }, name: string) => addInteraction(script, 'async-message', name)),
  step('a synchronous message {string}', ({ script }, name: string) =>
    addInteraction(script, 'sync-message', name),
  ),
  tableStep('these interactions', (scene, rows: Row[]) =>
    rows.forEach((row) => addInteractionRow(scene, row)),
  ),

  tableStep('its request/message is', (scene, rows: Row[]) => {
    state(scene, requestOf(currentInteraction(scene.script)), onlyRow(rows));
  }),
  tableStep('its response(s) is/are', (scene, rows: Row[]) => {
    const interaction = currentInteraction(scene.script);
    if (interaction.type === 'async-message')
      throw new InputError('Only a synchronous message has a response.');
    if (interaction.type === 'http') state(scene, interaction.response, onlyRow(rows));
    else for (const row of rows) state(scene, addResponse(interaction.responses), row);
  }),
  docStringStep('the {side} body is', (scene, side: string, { content, mediaType }: DocString) => {
    const row = { body: content, ...(mediaType && { 'content type': mediaType }) };
    if (side !== 'received')
      return state(scene, (side === 'given' ? givenPart : judgedPart)(scene.script), row);
    const part = lastReceived(scene);
    Object.assign(part, replaced(scene, part, row));
  }),

  step('it needs the state {string}', needState),
  step('it needs the state {string} with {json}', needState),
  step('it is pending', ({ script }) => (currentInteraction(script).pending = true)),
  step('it has the key {string}', ({ script }, key: string) => (currentInteraction(script).key = key)),
  step('it has the comment {string}', (scene, text: string) => {
    const comments = commentsOf(scene);
    comments.text = [comments.text ?? [], text].flat();
  }),
  step('its comment {string} is {json}', (scene, name: string, json: string) => {
    commentsOf(scene)[name] = parseJsonCell(json);
  }),

  step('a(nother) pact of the consumer {string}', ({ script }, consumer: string) => {
    script.tests = [...script.tests.filter(({ interactions }) => interactions.length), newTest(consumer)];
  }),
];
