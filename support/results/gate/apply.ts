// The gate as a command uses it: open the baseline before the run, then update it if asked, and judge.
import { InputError } from '../../base/errors';
import { isMissing } from '../../base/files/read';
import { proveWritable } from '../../base/files/write';
import { SUITE_VERSION } from '../../base/package';
import { counted } from '../../base/text/wording';
import { isFailure } from '../../check/outcome';
import type { Gate, Report } from '../report';
import { type Baseline, readBaseline, parseBaseline, requireImplementation } from './baseline';
import { SECTIONS } from './baseline-schema';
import { breakCounts } from './breaks';
import { isUnrecordable } from './confirm';
import { judgeGate } from './gate';
import { UNWRITTEN } from './revision';
import { existingBaselineText, type BaselineUpdate, type BaselineRun, updateBaseline } from './update';

const UNRECORDED = 'Its outcome varied, so the update did not record it. It is excused in this run alone.';

export interface GateOptions {
  baseline?: string;
  updateBaseline: boolean;
}

/** The baseline as it stands before a run, if there is one. Refuses flags and files that cannot work. */
export function openBaseline({
  baseline: path,
  updateBaseline: updating,
}: GateOptions): Baseline | undefined {
  if (path === undefined) {
    if (updating) throw new InputError('--update-baseline needs --baseline FILE, the file to write.');
    return undefined;
  }
  if (!updating) {
    if (!isMissing(path)) return readBaseline(path);
    throw new InputError(`the baseline ${path} does not exist. To make it, add --update-baseline.`);
  }
  const text = existingBaselineText(path);
  const baseline = text === undefined ? undefined : parseBaseline(text, path);
  proveWritable(path);
  return baseline;
}

function updateNote({ before, changed }: BaselineUpdate, run: BaselineRun): string {
  if (!changed) return `${before.path} is up to date.`;
  const counts = breakCounts(judgeGate(run.checks, { ...before, suiteVersion: SUITE_VERSION }, run.suiteIds));
  return `Wrote ${before.path}${counts && `, for ${counts}`}.`;
}

function placeholderNotes({ groups, path }: Baseline): string[] {
  const reasons = SECTIONS.flatMap((section) => groups[section]).map(({ reason }) => reason);
  const unwritten = reasons.filter((reason) => reason.startsWith(UNWRITTEN)).length;
  return unwritten
    ? [`${path} has ${counted(unwritten, 'reason')} still to write, marked ${UNWRITTEN}.`]
    : [];
}

/** Without `suiteIds`, no entry is called stale, and the baseline cannot be updated. */
export type GatedRun = Omit<BaselineRun, 'suiteIds'> & Partial<BaselineRun>;

export function gatedReport(
  { implementation, suite, checks, causes }: Report,
  suiteIds?: readonly string[],
): GatedRun {
  const whole = checks.length === suiteIds?.length;
  return {
    implementation: implementation.name,
    suiteVersion: suite.version,
    checks,
    causes,
    suiteIds,
    whole,
  };
}

/** `opened` is what `openBaseline` gave. The notes tell the user about the baseline's file. */
export function applyGate(
  { suiteIds, ...run }: GatedRun,
  opened: Baseline | undefined,
  options: GateOptions,
): { gate: Gate; notes: string[] } {
  if (opened) requireImplementation(opened, run.implementation);
  if (!options.updateBaseline || options.baseline === undefined) {
    return { gate: judgeGate(run.checks, opened, suiteIds), notes: opened ? placeholderNotes(opened) : [] };
  }
  if (!suiteIds) {
    throw new InputError(
      'a filtered run does not tell which other checks exist, so its reports cannot update a baseline. ' +
        'Give --update-baseline to `run`.',
    );
  }
  const unsteady = new Set(run.checks.filter((check) => isUnrecordable(check, opened)));
  const steady = { ...run, suiteIds, checks: run.checks.filter((check) => !unsteady.has(check)) };
  const update = updateBaseline(options.baseline, steady);
  const gate = judgeGate(steady.checks, update.after, suiteIds);
  const notes = [updateNote(update, steady), ...placeholderNotes(update.after)];
  const ids = [...unsteady].filter(isFailure).map(({ id }) => id);
  if (ids.length > 0) {
    gate.known.push({ kind: 'flaky', reason: UNRECORDED, ids });
    notes.push(`Not recorded: ${counted(ids.length, 'unsteady check')}, which may break a later run.`);
  }
  return { gate, notes };
}
