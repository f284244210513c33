// Converts a case's matching rules from its version's file format to the form that drivers receive.
import { InputError } from '../../base/errors';
import { ruleListsOf } from '../../pact/file/rules';
import { ruleListSchema, type RuleList, type Rules } from '../../pact/interaction';
import { parsed, type Side } from './format';

const caseRuleListSchema = ruleListSchema.extend({ combine: ruleListSchema.shape.combine.default('AND') });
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
    rules[category] = parsed(caseRuleListSchema, value.$ ?? value, PLACE, key);
  } else if (
    category === 'body' ||
    category === 'header' ||
    category === 'query' ||
    category === 'metadata'
  ) {
    for (const [name, list] of Object.entries(value))
      add(rules, category, name, parsed(caseRuleListSchema, list, PLACE, key, name));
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

/** Adds the `match` that a pact file may omit, as in `{"min": 1}`, so that drivers need not infer it. */
export function withMatchStated(rules: Rules): Rules {
  const stated = structuredClone(rules);
  for (const matcher of ruleListsOf(stated).flatMap(({ matchers }) => matchers)) {
    if ('regex' in matcher) matcher.match ??= 'regex';
    if ('min' in matcher || 'max' in matcher) matcher.match ??= 'type';
  }
  return stated;
}
