import { isFailure } from '../../check/outcome';
import type { CheckResult } from '../../check/result';
import { explained } from '../../results/causes/explanation';
import type { Baseline } from '../../results/gate/baseline';
import { judgeCheck } from '../../results/gate/gate';

export interface ScenarioOutcome {
  status: 'passed' | 'failed' | 'skipped';
  /** A line for each check that did not simply pass. */
  notes: string[];
}

function outcomeOf(
  result: CheckResult,
  baseline?: Baseline,
): { status: ScenarioOutcome['status'] | 'not run'; note?: string } {
  const gated = judgeCheck(result, baseline);
  const what = isFailure(result) ? `expected ${result.expected}, got ${explained(result)}` : result.got;
  if (gated.verdict === 'excused')
    return { status: 'skipped', note: `known failure: ${gated.excuse.reason}` };
  if (gated.verdict === 'breaks') {
    return { status: 'failed', note: [gated.kind.replace('-', ' '), what].filter(Boolean).join(': ') };
  }
  if (gated.verdict === 'new' && gated.wouldBreak) {
    return { status: 'skipped', note: `new since the baseline, and not gated: ${what ?? result.outcome}` };
  }
  // As in `run`, a failing `should` breaks the gate only against a baseline.
  if (isFailure(result))
    return { status: 'skipped', note: `${result.level}, and not gated without a baseline: ${what}` };
  if (result.outcome === 'unsupported') return { status: 'not run', note: `unsupported: ${what}` };
  return { status: 'passed', note: result.answer && `open question, answered: ${result.answer}` };
}

/** A scenario fails if one of its checks breaks the gate. It is skipped if one is excused, or none could run. */
export function scenarioOutcome(results: CheckResult[], baseline?: Baseline): ScenarioOutcome {
  const outcomes = results.map((result) => ({ id: result.id, ...outcomeOf(result, baseline) }));
  const worst = (['failed', 'skipped', 'passed'] as const).find((status) =>
    outcomes.some((each) => each.status === status),
  );
  return {
    status: worst ?? 'skipped',
    notes: outcomes.flatMap(({ id, note }) => (note ? [`${id}: ${note}`] : [])),
  };
}
