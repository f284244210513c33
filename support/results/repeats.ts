// Several plays of one check, made into one result.
import { groupedBy } from '../base/collections';
import type { Outcome } from '../check/outcome';
import type { CheckResult } from '../check/result';

type Play = Pick<CheckResult, 'outcome' | 'answer' | 'falsePass' | 'varied'>;

const WORST_FIRST: Outcome[] = ['failed', 'error', 'unsupported', 'observed', 'passed'];
const rank = ({ outcome, falsePass }: Play): number => (falsePass ? -1 : WORST_FIRST.indexOf(outcome));

/** The worst play stands for them all, so that playing more often never turns a failure into a pass. */
export function worstOf<Result extends Play>(plays: readonly Result[]): Result {
  const worst = plays.reduce((a, b) => (rank(b) < rank(a) ? b : a));
  const counts = groupedBy(plays, ({ answer, outcome }) => answer ?? outcome);
  if (counts.length === 1) return worst;
  return { ...worst, varied: Object.fromEntries(counts.map(([what, same]) => [what, same.length])) };
}

/** As "1 failed, 2 passed". */
export const variedText = ({ varied = {} }: Pick<Play, 'varied'>): string =>
  Object.entries(varied)
    .map(([what, count]) => `${count} ${what}`)
    .join(', ');
