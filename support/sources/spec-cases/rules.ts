// A case's matching rules, from the spelling of its version to the neutral form.
import { z } from 'zod';
import { InputError } from '../../base/errors';
import type { RuleList, Rules } from '../../pact/interaction';
import { parsed, type Side } from './format';

const matcherSchema = z.record(z.string(), z.unknown());
const ruleListSchema = z.object({
  combine: z.enum(['AND', 'OR']).default('AND'),
  matchers: z.array(matcherSchema),
});
const V2_NAME = /^\$\.(header|query)s?(?:\.(.+)|\['(.+)'\])$/s;
const PLACE = 'expected.matchingRules';

type Named = 'body' | 'header' | 'query' | 'metadata';

function add(rules: Rules, category: Named, name: string, list: RuleList): void {
  rules[category] = { ...rules[category], [name]: list };
}

function addV2Rule(rules: Rules, key: string, matcher: Record<string, unknown>): void {
  const list: RuleList = { combine: 'AND', matchers: [matcher] };
  const [, category, dotted, bracketed] = V2_NAME.exec(key) ?? [];
  if (category) add(rules, category as Named, dotted ?? bracketed ?? '', list);
  else if (/^\$\.body($|[.[])/.test(key)) add(rules, 'body', key.replace('.body', ''), list);
  else if (key === '$.path') rules.path = list;
  else
    throw new InputError(
      `${PLACE} has the key ${key}. Write $.body…, $.headers.NAME, $.query.NAME or $.path.`,
    );
}

function addCategory(rules: Rules, key: string, value: Record<string, unknown>): void {
  const category = key === 'content' ? 'body' : key;
  if (category === 'path' || category === 'status') {
    rules[category] = parsed(ruleListSchema, value.$ ?? value, PLACE, key);
  } else if (
    category === 'body' ||
    category === 'header' ||
    category === 'query' ||
    category === 'metadata'
  ) {
    for (const [name, list] of Object.entries(value))
      add(rules, category, name, parsed(ruleListSchema, list, PLACE, key, name));
  } else {
    throw new InputError(
      `${PLACE} has the category ${key}. Write body, content, header, query, metadata, path or status.`,
    );
  }
}

export function rulesOf({ matchingRules }: Side): Rules {
  const rules: Rules = {};
  for (const [key, value] of Object.entries(matchingRules ?? {})) {
    (key.startsWith('$') ? addV2Rule : addCategory)(rules, key, value);
  }
  return rules;
}

/** A pact file may leave `match` out of `{"min": 1}`. A driver is not a reader of pact files, and is told. */
export function withMatchStated(rules: Rules): Rules {
  const stated = structuredClone(rules);
  const { path, status, ...named } = stated;
  for (const list of [
    path,
    status,
    ...Object.values(named).flatMap((byName) => Object.values(byName ?? {})),
  ]) {
    for (const matcher of list?.matchers ?? []) {
      if ('regex' in matcher) matcher.match ??= 'regex';
      if ('min' in matcher || 'max' in matcher) matcher.match ??= 'type';
    }
  }
  return stated;
}
