// Steps that state the contract: its interactions, provider states and V4 attributes.
import { InputError } from '../support/base/errors';
import {
  addInteraction,
  addInteractionRow,
  addResponse,
  currentInteraction,
  givenPart,
  expectedPart,
  requestOf,
} from '../support/check/script/contract';
import { parseObjectCell, withRow, applyRow } from '../support/check/script/part';
import { lastReceived } from '../support/check/script/received';
import { newTest } from '../support/check/script/script';
import {
  docStringStep,
  step,
  tableStep,
  type DocString,
  type Row,
  type StepContext,
} from '../support/check/script/step';
import { onlyRow } from '../support/check/script/table';
import { parseJsonCell } from '../support/pact/cells/json';
import { isProviderRole } from '../support/pact/spec';

function needState({ script }: StepContext, name: string, params = '{}'): void {
  currentInteraction(script).states.push({ name, params: parseObjectCell(params, "A state's parameters") });
  if (isProviderRole(script.role) && script.states.configured) script.needs.add('provider-states');
}

function commentsOf({ script }: StepContext): Record<string, unknown> {
  return (currentInteraction(script).comments ??= {});
}

export const contractSteps = [
  tableStep('the contract expects', (context, rows: Row[]) =>
    applyRow(context, expectedPart(context.script), onlyRow(rows)),
  ),
  tableStep('the contract gives', (context, rows: Row[]) =>
    applyRow(context, givenPart(context.script), onlyRow(rows)),
  ),

  step('an HTTP interaction {string}', ({ script }, name: string) => addInteraction(script, 'http', name)),
  step('a message {string}', ({ script }, name: string) => addInteraction(script, 'async-message', name)),
  step('a synchronous message {string}', ({ script }, name: string) =>
    addInteraction(script, 'sync-message', name),
  ),
  tableStep('these interactions', (context, rows: Row[]) =>
    rows.forEach((row) => addInteractionRow(context, row)),
  ),

  tableStep('its request/message is', (context, rows: Row[]) => {
    applyRow(context, requestOf(currentInteraction(context.script)), onlyRow(rows));
  }),
  tableStep('its response(s) is/are', (context, rows: Row[]) => {
    const interaction = currentInteraction(context.script);
    if (interaction.type === 'async-message')
      throw new InputError('Only a synchronous message has a response.');
    if (interaction.type === 'http') applyRow(context, interaction.response, onlyRow(rows));
    else for (const row of rows) applyRow(context, addResponse(interaction.responses), row);
  }),
  docStringStep('the {side} body is', (context, side: string, { content, mediaType }: DocString) => {
    const row = { body: content, ...(mediaType && { 'content type': mediaType }) };
    if (side !== 'received')
      return applyRow(context, (side === 'given' ? givenPart : expectedPart)(context.script), row);
    const part = lastReceived(context);
    Object.assign(part, withRow(context, part, row));
  }),

  step('it needs the state {string}', needState),
  step('it needs the state {string} with {json}', needState),
  step('it is pending', ({ script }) => (currentInteraction(script).pending = true)),
  step('it has the key {string}', ({ script }, key: string) => (currentInteraction(script).key = key)),
  step('it has the comment {string}', (context, text: string) => {
    const comments = commentsOf(context);
    comments.text = [comments.text ?? [], text].flat();
  }),
  step('its comment {string} is {json}', (context, name: string, json: string) => {
    commentsOf(context)[name] = parseJsonCell(json);
  }),

  step('a(nother) pact of the consumer {string}', ({ script }, consumer: string) => {
    script.tests = [...script.tests.filter(({ interactions }) => interactions.length), newTest(consumer)];
  }),
];
