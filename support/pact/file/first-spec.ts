import type { HttpRequest, HttpResponse, Interaction, Message } from '../interaction';
import type { Spec } from '../spec';
import { ruleListsOf } from './rules';

export function partsOf(interaction: Interaction): (HttpRequest | HttpResponse | Message)[] {
  switch (interaction.type) {
    case 'http':
      return [interaction.request, interaction.response];
    case 'async-message':
      return [interaction.message];
    case 'sync-message':
      return [interaction.request, ...interaction.responses];
  }
}

/** The earliest spec version whose file format can hold these interactions, and the feature that requires it. */
export function firstSpecFor(interactions: Interaction[]): { spec: Spec; because: string } {
  const parts = interactions.flatMap(partsOf);
  const ruleLists = parts.flatMap(({ rules }) => ruleListsOf(rules));
  const some = (test: (interaction: Interaction) => unknown): boolean => interactions.some(test);
  const demands: [Spec, string, boolean][] = [
    ['v4', 'a synchronous message', some(({ type }) => type === 'sync-message')],
    ['v4', 'messages beside HTTP interactions', new Set(interactions.map(({ type }) => type)).size > 1],
    ['v4', 'a key, a comment or pending', some(({ key, pending, comments }) => key ?? pending ?? comments)],
    ['v4', 'a rule on the status', parts.some(({ rules }) => rules.status)],
    ['v3', 'a message', some(({ type }) => type !== 'http')],
    ['v3', 'a generator', parts.some(({ generators }) => Object.keys(generators).length)],
    ['v3', 'several provider states', some(({ states }) => states.length > 1)],
    ['v3', 'state parameters', some(({ states }) => states.some(({ params }) => Object.keys(params).length))],
    ['v3', 'several rules on one place', ruleLists.some(({ matchers }) => matchers.length !== 1)],
    ['v2', 'a matching rule', ruleLists.length > 0],
  ];
  const [spec, because] = demands.find(([, , applies]) => applies) ?? ['v1', ''];
  return { spec, because };
}
