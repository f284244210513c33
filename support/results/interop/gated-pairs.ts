// An interop run as the gate takes it: its ids start with a writer and a verifier.
import { isGlob } from '../../check/glob';
import { builtInDrivers } from '../../host/install/locate';
import { isSpec } from '../../pact/spec';
import type { GatedRun } from '../gate/apply';
import type { Baseline } from '../gate/baseline';
import { SECTIONS } from '../gate/baseline-schema';
import { pairedChecks, pairId } from './pair-checks';
import type { InteropReport } from './report';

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
  return {
    implementation: INTEROP,
    suiteVersion: report.suite.version,
    checks: pairedChecks(report),
    suiteIds: keys.flatMap((writer) =>
      keys.flatMap((verifier) => rowIds.map((id) => pairId(writer, verifier, id))),
    ),
    whole: !report.run.filtered && named.every((key) => ran.includes(key)),
  };
}
