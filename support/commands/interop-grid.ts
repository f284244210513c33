import type { Check } from '../check/check';
import { isFailure } from '../check/outcome';
import type { CheckResult } from '../check/result';
import type { Pool } from '../play/pool';
import { type GridRow, writtenBy, type Verified, hasPacts } from '../results/interop/grid';
import type { InteropReport } from '../results/interop/report';
import { suitePacts, verifierCheck } from '../sources/interop/verifier-checks';
import { writerChecks } from '../sources/interop/writer-checks';
import { playChecks } from './pipeline';
import type { Settings } from './settings/settings';

/** Each driver writes every row's pacts, and each verifies what all have written. */
export async function playGrid(
  checks: Check[],
  pools: Pool[],
  settings: Settings,
): Promise<[GridRow[], InteropReport['work']]> {
  const writers = checks.map(writerChecks);
  const writing = await playChecks('pacts', pools, () => writers.flat(), settings);
  const grid = checks.map((check, index): GridRow => ({
    check,
    written: writing.byPool.map((played) =>
      writtenBy(writers[index]?.flatMap((each) => played.get(each) ?? []) ?? []),
    ),
    own: { pacts: suitePacts(check), results: [] },
  }));

  /** Has each verifier try the pacts that `pick` chooses for it, and gives the number of verifications. */
  async function verify(
    label: string,
    pick: (row: GridRow, verifier: number) => Verified[],
  ): Promise<number> {
    const made = new Map<Verified, Check>();
    const checkOf = (row: GridRow, pacts: Verified): Check =>
      made.get(pacts) ?? (made.set(pacts, verifierCheck(row.check, pacts.pacts)).get(pacts) as Check);
    const checksFor = (verifier: number): Check[] =>
      grid.flatMap((row) => pick(row, verifier).map((pacts) => checkOf(row, pacts)));
    const { byPool, plays } = await playChecks(label, pools, checksFor, settings);
    for (const [pacts, check] of made) pacts.results = byPool.map((played) => played.get(check)?.result);
    return plays;
  }

  const ofWriters = await verify('verifications', ({ written }) => written.filter(hasPacts));
  const failsOn = ({ results }: Verified, verifier: number): boolean =>
    isFailure(results[verifier] as CheckResult);
  const ofSuite = await verify("verifications of the suite's pacts", ({ written, own }, verifier) =>
    written.filter(hasPacts).some((pacts) => failsOn(pacts, verifier)) ? [own] : [],
  );
  return [grid, { consumerTests: writing.plays, verifications: ofWriters + ofSuite }];
}
