import { isFailure } from '../../check/outcome';
import type { CheckResult } from '../../check/result';
import type { BreakKind, Gate } from '../report';
import { type Baseline, type Excuse, excuseFor } from './baseline';
import { staleEntries } from './entries';

/** All that the gate needs of a check. Its id may have any form. */
export type GatedCheck = Pick<CheckResult, 'id' | 'level' | 'outcome' | 'got'>;

export type GateStatus =
  | { verdict: 'fine' }
  | { verdict: 'excused'; excuse: Excuse }
  | { verdict: 'breaks'; kind: Exclude<BreakKind, 'stale-entry'> };

const FINE: GateStatus = { verdict: 'fine' };

/** What one check means for the gate. */
export function judgeCheck(check: GatedCheck, baseline?: Baseline): GateStatus {
  const fails = isFailure(check);
  if (!baseline) return fails && check.level === 'must' ? { verdict: 'breaks', kind: 'new-failure' } : FINE;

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
  for (const check of checks) {
    const status = judgeCheck(check, baseline);
    if (status.verdict === 'breaks') breaks.push({ kind: status.kind, id: check.id });
    if (status.verdict === 'excused') {
      const key = JSON.stringify(status.excuse);
      const group = known.get(key) ?? { ...status.excuse, ids: [] };
      group.ids.push(check.id);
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
  };
}
