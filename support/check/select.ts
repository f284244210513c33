import { createHash } from 'node:crypto';
import parseTags from '@cucumber/tag-expressions';
import { InputError, messageOf } from '../base/errors';
import type { Spec } from '../pact/spec';
import type { Check } from './check';
import { idMatcher } from './glob';

export interface Filters {
  specs?: Spec[];
  tags?: string;
  only: string[];
}

function tagMatcher(expression: string): (tags: string[]) => boolean {
  try {
    const parsed = parseTags(expression);
    return (tags) => parsed.evaluate(tags);
  } catch (error) {
    throw new InputError(`--tags: ${messageOf(error)}`);
  }
}

export function selector({ specs, tags, only }: Filters): (check: Check) => boolean {
  const byTags = tags ? tagMatcher(tags) : undefined;
  const byId = only.length ? idMatcher(only) : undefined;
  return (check) =>
    (specs?.includes(check.spec) ?? true) && (byId?.(check.id) ?? true) && (byTags?.(check.tags) ?? true);
}

/** Names the filter that leaves nothing, since it may come from a variable or a file that the user forgot. */
function whyNone(checks: Check[], { specs, tags, only }: Filters): string {
  const leavesNone = (filter: Partial<Filters>): boolean => !checks.some(selector({ only: [], ...filter }));
  const ofSpecs = specs && `--spec ${specs.join(',')}`;
  const ofTags = tags && `--tags "${tags}"`;
  const ofIds = only.map((glob) => `--only "${glob}"`).join(' ');
  if (leavesNone({ only })) {
    return `None matches ${ofIds}. An id is SPEC/ROLE/SCENARIO/CASE, in which * stays within a part and ** crosses parts; "list" shows them all.`;
  }
  if (leavesNone({ tags })) return `None matches ${ofTags}. A tag is written as in a feature, as @must.`;
  if (leavesNone({ specs })) return `None matches ${ofSpecs}.`;
  return `None matches all of ${[ofSpecs, ofTags, ofIds].filter(Boolean).join(' and ')}.`;
}

export function selectChecks(checks: Check[], filters: Filters): Check[] {
  const selected = checks.filter(selector(filters));
  if (selected.length) return selected;
  throw new InputError(`No check is selected. ${whyNone(checks, filters)}`);
}

/** Assigns checks to shards round-robin, which spreads the slow scenarios evenly. */
export function shardOf(checks: Check[], shard?: { index: number; total: number }): Check[] {
  if (!shard) return checks;
  const assigned = checks.filter((_, position) => position % shard.total === shard.index - 1);
  if (assigned.length) return assigned;
  throw new InputError(
    `Shard ${shard.index}/${shard.total} is empty: only ${checks.length} checks are selected.`,
  );
}

export function digestOf(checks: Check[]): string {
  return createHash('sha256')
    .update(checks.map(({ id }) => id).join('\n'))
    .digest('hex')
    .slice(0, 16);
}
