import type { RuleList, Rules } from '../interaction';
import { atLeast, type Spec } from '../spec';

/** A name as one step of a path: `.name`, or `['odd name']`. */
export function pathStep(name: string): string {
  return /^[A-Za-z_][\w-]*$/.test(name) ? `.${name}` : `['${name}']`;
}

/** V2 has one flat map, whose keys are paths from the root of the request or response. */
function v2Rules(rules: Rules): Record<string, unknown> {
  const keyed = (byName: Record<string, RuleList> = {}, key: (name: string) => string): [string, unknown][] =>
    Object.entries(byName).map(([name, { matchers }]) => [key(name), matchers[0]]);
  return Object.fromEntries([
    ...keyed(rules.path && { path: rules.path }, () => '$.path'),
    ...keyed(rules.query, (name) => `$.query${pathStep(name)}`),
    ...keyed(rules.header, (name) => `$.headers${pathStep(name)}`),
    ...keyed(rules.body, (path) => `$.body${path.slice(1)}`),
  ]);
}

export function ruleListsOf({ path, status, ...named }: Rules): RuleList[] {
  return [
    path ?? [],
    status ?? [],
    ...Object.values(named).map((byName) => Object.values(byName ?? {})),
  ].flat();
}

export function fileRules(rules: Rules, spec: Spec): object {
  return atLeast(spec, 'v3') ? rules : v2Rules(rules);
}
