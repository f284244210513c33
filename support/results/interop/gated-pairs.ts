// An interop run as the gate takes it: its ids start with a writer and a verifier.
import { isGlob } from '../../check/glob';
import { builtInDrivers } from '../../host/install/locate';
import { isSpec } from '../../pact/spec';
import type { GatedRun } from '../gate/apply';
import type { Baseline } from '../gate/baseline';
import { SECTIONS } from '../gate/baseline-schema';
import { confirmChanges } from '../gate/confirm';
import { pairCauses } from './causes';
import { pairedChecks, pairId, type Pairs } from './pair-checks';
import type { InteropReport, Pair } from './report';

/** The `implementation` of an interop baseline, so that `run` and `interop` refuse each other's files. */
export const INTEROP = 'pact-conformance interop';

function driversIn(baseline?: Baseline): string[] {
  return SECTIONS.flatMap((section) => baseline?.groups[section] ?? [])
    .flatMap(({ checks }) => checks.filter((entry) => !entry.startsWith('**')))
    .flatMap((entry) => entry.split('/', 2).flatMap((segment) => segment.split(/[{,}]/)))
    .filter((name) => name && !isGlob(name) && !isSpec(name));
}

/**
 * --drivers is a filter too. The pairs that it leaves out count as checks that did not run, so their entries
 * are neither stale nor lost, and an update writes no `*` that would cover a driver that did not run.
 */
export function gatedPairs(
  report: Omit<InteropReport, 'gate'>,
  rowIds: string[],
  baseline?: Baseline,
): GatedRun {
  const [ran, named] = [report.drivers.map(({ key }) => key), driversIn(baseline)];
  const keys = [...new Set([...ran, ...named, ...builtInDrivers()])];
  const checks = pairedChecks(report);
  return {
    implementation: INTEROP,
    suiteVersion: report.suite.version,
    checks,
    causes: pairCauses(report, checks),
    suiteIds: keys.flatMap((writer) =>
      keys.flatMap((verifier) => rowIds.map((id) => pairId(writer, verifier, id))),
    ),
    whole: !report.run.filtered && named.every((key) => ran.includes(key)),
  };
}

/** Has the rows played again that would change the baseline, and marks the pairs' checks whose outcome varied. */
export async function confirmPairs(
  { drivers, pairs }: Pairs,
  baseline: Baseline | undefined,
  replay: (rowIds: Set<string>) => Promise<Pair[]>,
): Promise<void> {
  const played = pairedChecks({ drivers, pairs });
  const confirmed = await confirmChanges(
    played.map((check) => [check]),
    baseline,
    async (changed) =>
      pairedChecks({ drivers, pairs: await replay(new Set(changed.map(({ checkId }) => checkId))) }),
  );
  for (const [index, check] of pairs.flatMap(({ checks }) => checks).entries()) {
    const varied = confirmed.get(played[index]?.id ?? '')?.varied;
    if (varied) check.varied = varied;
  }
}
