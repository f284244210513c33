// A flake that is recorded as a known failure breaks each later run. So a change is played again first.
import { isFailure } from '../../check/outcome';
import { worstOf } from '../repeats';
import type { Baseline } from './baseline';
import { compareWith, type GatedCheck } from './gate';

/** A library that flips one verdict in twenty flips four in a row once in 160,000 checks. */
export const PLAYS_BEFORE_RECORDING = 4;

function wouldChange(check: GatedCheck, baseline: Baseline | undefined): boolean {
  if (check.outcome === 'unsupported' || check.level === 'open') return false;
  return baseline ? compareWith(baseline, check).verdict === 'breaks' : isFailure(check);
}

/** Whether it failed in some plays, and not in others. To fail in two ways is steady enough for a baseline. */
export function isUnsteady({ varied = {}, level }: GatedCheck): boolean {
  return (
    level !== 'open' && Object.keys(varied).some((outcome) => outcome !== 'failed' && outcome !== 'error')
  );
}

/** An unsteady check that the baseline does not provide for. An update leaves its entries as they are. */
export const isUnrecordable = (check: GatedCheck, baseline: Baseline | undefined): boolean =>
  isUnsteady(check) && wouldChange(check, baseline);

/**
 * Gives the result that stands for each check that would change the baseline, by id. `plays` has the plays so far,
 * and `replay` plays checks once more; it may give results of others too.
 */
export async function confirmChanges<Result extends GatedCheck>(
  plays: readonly Result[][],
  baseline: Baseline | undefined,
  replay: (changed: Result[]) => Promise<Result[]>,
): Promise<Map<string, Result>> {
  const changed = new Map(
    plays
      .filter((ofOne) => wouldChange(worstOf(ofOne), baseline))
      .map((ofOne) => [worstOf(ofOne).id, [...ofOne]]),
  );
  for (let round = 1; round < PLAYS_BEFORE_RECORDING; round += 1) {
    const unsure = [...changed.values()]
      .filter(({ length }) => length < PLAYS_BEFORE_RECORDING)
      .map(worstOf)
      .filter((check) => !isUnsteady(check));
    if (unsure.length === 0) break;
    for (const result of await replay(unsure)) changed.get(result.id)?.push(result);
  }
  return new Map([...changed].map(([id, ofOne]) => [id, worstOf(ofOne)]));
}
