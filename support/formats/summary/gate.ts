// The parts of a summary that tell of the gate, whichever command it judged.
import { counted } from '../../base/text/wording';
import { breakCounts, breaksByKind, BREAKS, type ShownBreak } from '../../results/gate/breaks';
import type { GatedCheck } from '../../results/gate/gate';
import type { Gate } from '../../results/report';
import { caveatsOf } from './caveats';
import type { ListSection, Entry, Summary } from './summary';

export function gateVerdict(gate: Gate): string {
  return gate.holds ? 'The gate holds.' : `The gate is broken: ${breakCounts(gate)}.`;
}

/** A section for each kind of break. `explain` may give some of a kind's ids an entry with facts. */
export function breakSections(
  gate: Gate,
  explain?: (kind: ShownBreak, ids: string[]) => Entry[],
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
function adviceOf(gate: Gate, checks: readonly GatedCheck[], suite: string, file: string): string[] {
  const { baseline, baselineSuiteVersion: made = suite, holds } = gate;
  const errors = checks.filter((check) => check.level === 'open' && check.outcome === 'error');
  return [
    errors[0] &&
      `${counted(errors.length, 'open check')} ended in an error, which is not scored: see ${errors[0].id}.`,
    checks.some(({ varied, level }) => varied && level !== 'open') &&
      'To let an unsteady check pass or fail, list it in a [[flaky]] group of the baseline.',
    baseline === undefined &&
      `With no baseline, only "must" checks that fail are gated. To gate on every change, add --baseline ${file} --update-baseline.`,
    !holds &&
      made !== suite &&
      `The baseline was made with version ${made} of the suite, and this is ${suite}. ` +
        'To see what else changed, compare the reports: pact-conformance diff OLD.json NEW.json.',
    checks.some(({ custom }) => custom) &&
      gate.breaks.some(({ kind }) => kind === 'stale-entry') &&
      "--features replaces the suite's checks, so your own features need a baseline of their own.",
    baseline !== undefined &&
      !holds &&
      `If all this is as it should be, add --update-baseline and review ${baseline}.`,
    holds &&
      gate.new &&
      `To gate the new checks too, add --update-baseline to a whole run, and review ${baseline}.`,
  ].filter((line) => typeof line === 'string');
}

export function gateWords(
  gate: Gate,
  checks: readonly GatedCheck[],
  suite: string,
  file: string,
): Pick<Summary, 'gate' | 'caveats' | 'advice'> {
  return { gate, caveats: caveatsOf(gate, checks), advice: adviceOf(gate, checks, suite, file) };
}
