// The causes, which lead a summary.
import { counted, figure } from '../../base/text/wording';
import type { CheckResult } from '../../check/result';
import { type Cause, type Gate, knownChecks } from '../../results/report';
import type { Entry, ListSection } from './summary';

/** With both lists full, they still fit the first screen of a terminal. */
const MOST_CAUSES = 10;

type Failure = Pick<CheckResult, 'id' | 'outcome' | 'falsePass'>;

export interface ShownCause extends Cause {
  falsePass: boolean;
  /** As "12 checks, 3 known". */
  count: string;
}

/** False passes first; then what the baseline does not know; then the larger. */
export function shownCauses(causes: readonly Cause[], checks: readonly Failure[], gate?: Gate): ShownCause[] {
  const byId = new Map(checks.map((check) => [check.id, check]));
  const known = knownChecks({ gate });
  return causes
    .map((cause) => {
      const { length } = cause.checks;
      const excused = cause.checks.filter((id) => known.has(id)).length;
      const noun = cause.checks.every((id) => byId.get(id)?.outcome === 'error') ? 'error' : 'check';
      const ofKnown = excused === length ? ', known' : `, ${figure(excused)} known`;
      return {
        cause: {
          ...cause,
          falsePass: cause.checks.some((id) => byId.get(id)?.falsePass),
          count: counted(length, noun) + (excused > 0 ? ofKnown : ''),
        },
        isKnown: excused === length,
      };
    })
    .sort(
      (a, b) =>
        Number(b.cause.falsePass) - Number(a.cause.falsePass) ||
        Number(a.isKnown) - Number(b.isKnown) ||
        b.cause.checks.length - a.cause.checks.length,
    )
    .map(({ cause }) => cause);
}

/** `detail` may add facts to the entry of a cause. */
export function causeSections(
  causes: ShownCause[],
  detail?: (cause: ShownCause, place: number) => Partial<Entry> | undefined,
): ListSection[] {
  return [true, false].map((falsePass) => {
    const some = causes.filter((cause) => cause.falsePass === falsePass);
    const what = falsePass ? 'False passes, where a broken contract was accepted' : 'Other failures';
    const total = some.reduce((sum, { checks }) => sum + checks.length, 0);
    return {
      heading: `${what}: ${counted(total, 'check')} in ${counted(some.length, 'cause')}`,
      entries: some.map((cause, place) => ({
        text: `${cause.summary} (${cause.count})`,
        example: cause.checks[0],
        ...detail?.(cause, place),
      })),
      most: MOST_CAUSES,
    };
  });
}
