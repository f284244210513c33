// The ways in which a gate breaks, and the words for them.
import { counted } from '../../base/text/wording';
import type { BreakKind, Gate } from '../report';

export const BREAKS: Record<BreakKind, { heading: string; one: string; many: string }> = {
  'new-failure': { heading: 'New failures', one: 'new failure', many: 'new failures' },
  'newly-unsupported': {
    heading: 'Unsupported, and not in the baseline',
    one: 'newly unsupported check',
    many: 'newly unsupported checks',
  },
  'now-passes': {
    heading: 'Known failures that now pass',
    one: 'known failure that now passes',
    many: 'known failures that now pass',
  },
  'now-runs': {
    heading: 'Unsupported in the baseline, but ran',
    one: 'unsupported check that now runs',
    many: 'unsupported checks that now run',
  },
  'stale-entry': {
    heading: 'Baseline entries that match no check',
    one: 'stale entry',
    many: 'stale entries',
  },
};

/** The ids of each kind of break that occurred, the gravest kind first. */
export function breaksByKind(gate: Gate | undefined): [BreakKind, string[]][] {
  return (Object.keys(BREAKS) as BreakKind[]).flatMap((kind): [BreakKind, string[]][] => {
    const ids = gate?.breaks.filter((each) => each.kind === kind).map((each) => each.id) ?? [];
    return ids.length > 0 ? [[kind, ids]] : [];
  });
}

/** As "2 new failures, 1 stale entry". */
export function breakCounts(gate: Gate): string {
  return breaksByKind(gate)
    .map(([kind, ids]) => counted(ids.length, BREAKS[kind].one, BREAKS[kind].many))
    .join(', ');
}
