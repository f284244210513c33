import { isFailure } from '../../check/outcome';
import type { CheckResult } from '../../check/result';
import { type DatedCheck, changeSince } from '../releases/new-checks';
import type { BreakKind, Gate } from '../report';
import { type Baseline, type Excuse, excuseFor } from './baseline';
import { staleEntries } from './entries';

/** All that the gate needs of a check. Its id may have any form. */
export type GatedCheck = DatedCheck & Pick<CheckResult, 'outcome' | 'got' | 'varied'>;

export type GateStatus =
  | { verdict: 'fine' }
  | { verdict: 'excused'; excuse: Excuse }
  | { verdict: 'breaks'; kind: Exclude<BreakKind, 'stale-entry'> };

const FINE: GateStatus = { verdict: 'fine' };

/** How a check stands to what the baseline lists, however old that is. */
export function compareWith(baseline: Baseline, check: GatedCheck): GateStatus {
  const fails = isFailure(check);
  const listedUnsupported = baseline.reasonFor('unsupported', check.id) !== undefined;
  if (check.outcome === 'unsupported') {
    return listedUnsupported ? FINE : { verdict: 'breaks', kind: 'newly-unsupported' };
  }
  const excuse = excuseFor(baseline, check.id);
  if (fails && !excuse) return { verdict: 'breaks', kind: 'new-failure' };
  if (listedUnsupported) return { verdict: 'breaks', kind: 'now-runs' };
  if (fails && excuse) return { verdict: 'excused', excuse };
  const nowPasses = check.outcome === 'passed' && excuse?.kind === 'failure';
  return nowPasses ? { verdict: 'breaks', kind: 'now-passes' } : FINE;
}

/** What one check means for the gate. One that the suite added or corrected after the baseline never breaks it. */
export function judgeCheck(
  check: GatedCheck,
  baseline?: Baseline,
): GateStatus | { verdict: 'new'; wouldBreak?: BreakKind } {
  if (!baseline) {
    return isFailure(check) && check.level === 'must' ? { verdict: 'breaks', kind: 'new-failure' } : FINE;
  }
  const status = compareWith(baseline, check);
  const change = changeSince(baseline.suiteVersion, check);
  if (change && status.verdict === 'breaks') return { verdict: 'new', wouldBreak: status.kind };
  return change === 'new' && status.verdict === 'fine' ? { verdict: 'new' } : status;
}

/**
 * Judges the checks that ran. `suiteIds` are the ids of all checks before any filter; without them,
 * no entry is called stale.
 */
export function judgeGate(
  checks: readonly GatedCheck[],
  baseline?: Baseline,
  suiteIds?: readonly string[],
): Gate {
  const known = new Map<string, Gate['known'][number]>();
  const breaks: Gate['breaks'] = [];
  const added: NonNullable<Gate['new']> = [];
  for (const check of checks) {
    const { id } = check;
    const status = judgeCheck(check, baseline);
    if (status.verdict === 'breaks') {
      const error = status.kind === 'new-failure' && check.outcome === 'error';
      breaks.push({ kind: status.kind, id, ...(error && { error }) });
    }
    if (status.verdict === 'new')
      added.push({ id, ...(status.wouldBreak && { wouldBreak: status.wouldBreak }) });
    if (status.verdict === 'excused') {
      const key = JSON.stringify(status.excuse);
      const group = known.get(key) ?? { ...status.excuse, ids: [] };
      group.ids.push(id);
      known.set(key, group);
    }
  }
  if (baseline && suiteIds) {
    for (const id of staleEntries(baseline, suiteIds)) breaks.push({ kind: 'stale-entry', id });
  }
  return {
    holds: breaks.length === 0,
    ...(baseline && { baseline: baseline.path, baselineSuiteVersion: baseline.suiteVersion }),
    known: [...known.values()],
    breaks,
    ...(added.length > 0 && { new: added }),
  };
}
