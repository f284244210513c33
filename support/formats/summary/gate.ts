// The parts of a summary that tell of the gate, whichever command it judged.
import { counted } from '../../base/text/wording';
import { isFailure } from '../../check/outcome';
import { breakCounts, breaksByKind, BREAKS } from '../../results/gate/breaks';
import type { GatedCheck } from '../../results/gate/gate';
import type { Gate, BreakKind } from '../../results/report';
import type { ListSection, Entry } from './summary';

export function gateVerdict(gate: Gate): string {
  return gate.holds ? 'The gate holds.' : `The gate is broken: ${breakCounts(gate)}.`;
}

/** A section for each kind of break. `explain` may give some of a kind's ids an entry with facts. */
export function breakSections(
  gate: Gate,
  explain?: (kind: BreakKind, ids: string[]) => Entry[],
): ListSection[] {
  return breaksByKind(gate).map(([kind, ids]) => {
    const explained = explain?.(kind, ids) ?? [];
    const rest = ids.filter((id) => !explained.some((entry) => entry.id === id)).map((id) => ({ id }));
    return { heading: `${BREAKS[kind].heading} (${ids.length})`, entries: [...explained, ...rest] };
  });
}

export function knownSection({ known }: Gate): ListSection {
  const total = known.reduce((sum, { ids }) => sum + ids.length, 0);
  const entries = known
    .toSorted((a, b) => b.ids.length - a.ids.length)
    .map(({ kind, reason, ids }) => ({
      text: `${counted(ids.length, kind === 'flaky' ? 'flaky check' : 'check')}: ${reason}`,
    }));
  return { heading: `${counted(total, 'known failure')}, by reason`, entries, background: true };
}

/** `file` is the name to suggest for a new baseline. */
export function gateAdvice(gate: Gate, checks: readonly GatedCheck[], suite: string, file: string): string[] {
  const advice: string[] = [];
  const errors = checks.filter((check) => check.level === 'open' && check.outcome === 'error');
  if (errors[0]) {
    advice.push(
      `${counted(errors.length, 'open check')} ended in an error, which is not scored: see ${errors[0].id}.`,
    );
  }
  if (gate.baseline === undefined) {
    const ungated = checks.filter((check) => check.level === 'should' && isFailure(check)).length;
    advice.push(
      `With no baseline, only "must" checks are gated${ungated ? `; ${counted(ungated, '"should" check')} failed` : ''}.`,
      `To gate on changes alone, make a baseline: add --baseline ${file} --update-baseline.`,
    );
  } else if (!gate.holds) {
    const { baselineSuiteVersion: made = suite } = gate;
    if (made !== suite) {
      advice.push(
        `The baseline was made with version ${made} of the suite, and this is ${suite}. ` +
          'To tell new checks from broken ones, compare the reports: pact-conformance diff OLD.json NEW.json.',
      );
    }
    advice.push(`If all this is as it should be, add --update-baseline and review ${gate.baseline}.`);
  }
  return advice;
}
