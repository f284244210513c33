import { clipped } from '../../base/text/wording';
import { sampleOf } from '../../check/id';
import { explained } from '../../results/causes/explanation';
import { breaksByKind, BREAKS, shownKind } from '../../results/gate/breaks';
import type { GatedCheck } from '../../results/gate/gate';
import type { Gate } from '../../results/report';
import type { ShownCause } from '../summary/causes';
import { gateVerdict } from '../summary/gate';
import type { Summary } from '../summary/summary';
import type { ShownGate, GateMarks, ListedCause } from './page-data';

const SAMPLED_BREAKS = 6;
const LISTED_STALE_ENTRIES = 500;
const LONGEST_HINT = 200;

export function shownGate({ gate, caveats, advice }: Summary, checks: readonly GatedCheck[]): ShownGate {
  const breaks = breaksByKind(gate).map(([kind, ids]) => ({
    kind,
    heading: BREAKS[kind].heading,
    count: ids.length,
    sample:
      kind === 'stale-entry'
        ? ids.slice(0, LISTED_STALE_ENTRIES).map((id) => ({ id }))
        : sampleOf(checks, ids, SAMPLED_BREAKS).map((check) => ({
            id: check.id,
            got: clipped(explained(check), LONGEST_HINT),
          })),
  }));
  const excuses = gate.known.map(({ ids, ...excuse }) => ({ ...excuse, count: ids.length }));
  return {
    holds: gate.holds,
    baseline: gate.baseline,
    verdict: gateVerdict(gate),
    caveats,
    advice,
    breaks,
    excuses,
  };
}

export function withGateMarks<Item extends { id: string }>(
  checks: Item[],
  gate: Gate | undefined,
  causes: ShownCause[],
): (Item & GateMarks)[] {
  const { breaks = [], known = [] } = gate ?? {};
  const broken = new Map(
    breaks.filter(({ kind }) => kind !== 'stale-entry').map((each) => [each.id, shownKind(each)]),
  );
  const excuses = new Map(known.flatMap(({ ids }, index) => ids.map((id) => [id, index] as const)));
  const added = new Set(gate?.new?.map(({ id }) => id));
  const causeOf = new Map(causes.flatMap((cause, index) => cause.checks.map((id) => [id, index] as const)));
  return checks.map((check) => ({
    ...check,
    broke: broken.get(check.id),
    known: excuses.get(check.id),
    added: added.has(check.id) || undefined,
    cause: causeOf.get(check.id),
  }));
}

export const listedCause = ({ checks: [example], ...cause }: ShownCause): ListedCause => ({
  ...cause,
  example,
});
