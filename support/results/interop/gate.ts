// The gate of `run`, on ids that start with a writer and a verifier.
import { readFileSync } from 'node:fs';
import { isGlob } from '../../check/glob';
import { isSpec } from '../../pact/spec';
import type { Baseline } from '../gate/baseline';
import { SECTIONS } from '../gate/baseline-schema';
import { withSuiteVersion } from '../gate/baseline-text';
import { judgeGate } from '../gate/gate';
import { updateBaseline } from '../gate/update';
import { placeholderNotes, updateNote } from '../gate/update-notes';
import type { Gate } from '../report';
import { writeWhole } from '../../base/files/write';
import { builtInDrivers } from '../../host/install/locate';
import { readText } from '../../base/files/read';
import { pairedChecks, pairId } from './pair-checks';
import type { InteropReport } from './report';

/** Stands where a baseline of `run` names its implementation, so that neither is taken for the other. */
export const INTEROP = 'pact-conformance interop';

export interface GateOptions {
  baseline?: Baseline;
  /** The baseline to make true of this run. */
  update?: string;
  /** The ids of all checks that hold for pairs, before any filter. */
  rowIds: string[];
}

function driversIn(baseline?: Baseline): string[] {
  return SECTIONS.flatMap((section) => baseline?.groups[section] ?? [])
    .flatMap(({ checks }) => checks.filter((entry) => !entry.startsWith('**')))
    .flatMap((entry) => entry.split('/', 2).flatMap((segment) => segment.split(/[{,}]/)))
    .filter((name) => name && !isGlob(name) && !isSpec(name));
}

function stampSuiteVersion(path: string, version: string): void {
  const [text, usesCrLf] = [readText(path), readFileSync(path).includes('\r')];
  const stamped = withSuiteVersion(text, version);
  if (stamped !== text) writeWhole(path, usesCrLf ? stamped.replaceAll('\n', '\r\n') : stamped);
}

/**
 * --drivers is a filter too. The pairs that it leaves out count as checks that did not run, so their entries
 * are neither stale nor lost, and no new `*` speaks for a driver that was not there.
 */
export function judgePairs(
  report: Omit<InteropReport, 'gate'>,
  { baseline, update, rowIds }: GateOptions,
): { gate: Gate; notes: string[] } {
  const [ran, named] = [report.drivers.map(({ key }) => key), driversIn(baseline)];
  const keys = [...new Set([...ran, ...named, ...builtInDrivers()])];
  const suiteIds =
    (baseline ?? update)
      ? keys.flatMap((writer) => keys.flatMap((verifier) => rowIds.map((id) => pairId(writer, verifier, id))))
      : [];
  const checks = pairedChecks(report);
  if (update === undefined) {
    return { gate: judgeGate(checks, baseline, suiteIds), notes: baseline ? placeholderNotes(baseline) : [] };
  }
  const run = { implementation: INTEROP, suiteVersion: report.suite.version, checks, suiteIds };
  const updated = updateBaseline(update, run);
  if (!report.run.filtered && named.every((key) => ran.includes(key)))
    stampSuiteVersion(update, run.suiteVersion);
  return {
    gate: judgeGate(checks, updated.after, suiteIds),
    notes: [updateNote(updated, run), ...placeholderNotes(updated.after)],
  };
}
