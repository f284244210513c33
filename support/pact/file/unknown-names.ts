// Looks for misspelt rules and generators in a whole pact file, or in one part of an interaction.
import { isJsonObject } from '../cells/json';
import {
  membersOf,
  unknownInGenerator,
  unknownInRule,
  unknownInRuleList,
  unlessKnown,
  type UnknownName,
} from '../cells/known-names';

/** V4's example of a message says `content` for `body`. */
const CATEGORIES = ['body', 'content', 'header', 'query', 'metadata', 'path', 'status'];
const V2_CATEGORIES = ['body', 'headers', 'header', 'query', 'path'];

function unknownByCategory(node: unknown, unknownIn: (value: unknown) => UnknownName[]): UnknownName[] {
  return Object.entries(isJsonObject(node) ? node : {}).flatMap(([key, value]) => {
    const v2Category = /^\$\.(\w+)/.exec(key)?.[1];
    if (v2Category) return [...unlessKnown(v2Category, V2_CATEGORIES, 'category'), ...unknownInRule(value)];
    const unknown = unlessKnown(key, CATEGORIES, 'category');
    if (unknown.length) return unknown;
    const isSingle = (key === 'path' || key === 'status') && !(isJsonObject(value) && '$' in value);
    return (isSingle ? [value] : membersOf(value)).flatMap(unknownIn);
  });
}

export function unknownInPart(rules: unknown, generators: unknown): UnknownName[] {
  return [
    ...unknownByCategory(rules, unknownInRuleList),
    ...unknownByCategory(generators, unknownInGenerator),
  ];
}

/** Finds nothing in a text that is not JSON, or is nested too deep: a scenario may be about just that. */
export function unknownInPact(text: string): UnknownName[] {
  try {
    const { interactions, messages } = JSON.parse(text) as Record<string, unknown>;
    return [...membersOf(interactions), ...membersOf(messages)]
      .filter(isJsonObject)
      .flatMap((each) => [each, each.request, each.response].flat())
      .filter(isJsonObject)
      .flatMap((part) => unknownInPart(part.matchingRules, part.generators));
  } catch {
    return [];
  }
}
