// The ways in which a gate breaks, and the words for them.
import { counted } from '../../base/text/wording';
import type { BreakKind, Gate } from '../report';

/** A report has an error as a `new-failure` too, but a reader is told of it apart. */
export type ShownBreak = BreakKind | 'new-error';

export const shownKind = ({ kind, error }: Gate['breaks'][number]): ShownBreak =>
  error ? 'new-error' : kind;

export const BREAKS: Record<ShownBreak, { heading: string; one: string; many: string }> = {
  'new-failure': { heading: 'New failures', one: 'new failure', many: 'new failures' },
  'new-error': { heading: 'New errors, where no verdict came', one: 'new error', many: 'new errors' },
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
export function breaksByKind(gate: Gate | undefined): [ShownBreak, string[]][] {
  return (Object.keys(BREAKS) as ShownBreak[]).flatMap((kind): [ShownBreak, string[]][] => {
    const ids = gate?.breaks.filter((each) => shownKind(each) === kind).map((each) => each.id) ?? [];
    return ids.length > 0 ? [[kind, ids]] : [];
  });
}

/** As "2 new failures, 1 stale entry". */
export function breakCounts(gate: Gate): string {
  return breaksByKind(gate)
    .map(([kind, ids]) => counted(ids.length, BREAKS[kind].one, BREAKS[kind].many))
    .join(', ');
}
