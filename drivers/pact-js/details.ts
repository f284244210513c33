// Sets the fields common to all interactions: provider states, and in V4 a key, a pending flag and comments.
import { Unsupported, type Interaction } from '../../support/host/kit';
import type { V4Interaction } from './api';

export const isEmpty = (map: object): boolean => Object.keys(map).length === 0;

export function addStates(target: Pick<V4Interaction, 'given'>, { states, key }: Interaction): void {
  if (key !== undefined) throw new Unsupported('pact-js cannot set the key of an interaction');
  for (const { name, params } of states) target.given(name, isEmpty(params) ? undefined : params);
}

export function addV4Details(target: V4Interaction, interaction: Interaction): void {
  addStates(target, interaction);
  if (interaction.pending !== undefined) target.pending(interaction.pending);
  for (const [key, value] of Object.entries(interaction.comments ?? {})) {
    if (key === 'text' && Array.isArray(value)) value.forEach((text: string) => target.comment(text));
    else if (key === 'testname' && typeof value === 'string') target.testName(value);
    // The library parses the value of a comment as JSON.
    else target.comment({ key, value: JSON.stringify(value) });
  }
}
