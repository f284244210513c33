import type { CheckResult } from '../check/result';
import { scoreOf, type Tally as Passes } from './score';

/** What a score bar shows, for one level. */
export interface Tally extends Passes {
  unsupported: number;
}

export function tallyOf(
  checks: readonly Pick<CheckResult, 'id' | 'level' | 'outcome'>[],
  level: 'must' | 'should',
): Tally {
  const score = scoreOf(checks.filter((check) => check.level === level));
  return { ...score[level], unsupported: score.unsupported };
}
