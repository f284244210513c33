import type { CheckResult } from '../check/result';
import { knownChecks, type Report } from './report';

export const CHANGE_KINDS = ['broke', 'fixed', 'answers', 'other', 'new', 'gone'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  id: string;
  before?: CheckResult;
  after?: CheckResult;
  /** The baseline of one of the runs excused it as flaky, so the change proves nothing. */
  flaky: boolean;
}

export interface Difference {
  before: Report;
  after: Report;
  changes: Record<ChangeKind, Change[]>;
}

/** Swapping the reports swaps `broke` with `fixed` and `new` with `gone`, and leaves the rest. */
function kindOf({ before, after, flaky }: Change): ChangeKind | undefined {
  if (!before) return 'new';
  if (!after) return 'gone';
  if (before.outcome === after.outcome && before.answer === after.answer) return undefined;
  if (before.level === 'open' && after.level === 'open') return 'answers';
  if (before.outcome === after.outcome) return undefined;
  if (flaky || before.level === 'open' || after.level === 'open') return 'other';
  if (before.outcome === 'passed') return 'broke';
  return after.outcome === 'passed' ? 'fixed' : 'other';
}

export function diffReports(before: Report, after: Report): Difference {
  const byId = (report: Report): Map<string, CheckResult> =>
    new Map(report.checks.map((check) => [check.id, check]));
  const [old, current] = [byId(before), byId(after)];
  const excuses = [knownChecks(before), knownChecks(after)];
  const changes: Difference['changes'] = { broke: [], fixed: [], answers: [], other: [], new: [], gone: [] };
  for (const id of [...new Set([...old.keys(), ...current.keys()])].sort()) {
    const flaky = excuses.some((known) => known.get(id)?.kind === 'flaky');
    const change = { id, before: old.get(id), after: current.get(id), flaky };
    const kind = kindOf(change);
    if (kind) changes[kind].push(change);
  }
  return { before, after, changes };
}
