// The end of `run` and `merge`: the gate, the baseline's update, the files and the summary.
import { join } from 'node:path';
import { InputError } from '../base/errors';
import { type Baseline, parseBaseline, readBaseline, requireImplementation } from '../results/gate/baseline';
import { judgeGate } from '../results/gate/gate';
import { existingBaselineText, updateBaseline } from '../results/gate/update';
import { placeholderNotes, updateNote } from '../results/gate/update-notes';
import type { Gate, Report } from '../results/report';
import { renderSummary } from '../formats/terminal';
import { stdoutColors } from '../formats/terminal-text';
import { proveWritable } from '../base/files/write';
import { isMissing } from '../base/files/read';

export interface ConclusionOptions {
  baseline?: string;
  updateBaseline: boolean;
  out?: string;
}

export interface Conclusion {
  /** Refuses a baseline of another implementation. */
  checkImplementation(name: string): void;
  /**
   * `suiteIds` are the ids of all loaded checks, before any filter. Where they are not known, no entry
   * is called stale, and the baseline cannot be updated.
   */
  conclude(report: Report, suiteIds: readonly string[] | undefined): Promise<0 | 1>;
}

/** The baseline as it stands before a run, if there is one. Refuses flags and files that cannot work. */
export function openBaseline({
  baseline: path,
  updateBaseline: updating,
}: ConclusionOptions): Baseline | undefined {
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

/** Writes and prints a report that has been judged, and gives the exit code. */
export async function publish(
  unjudged: Report,
  gate: Gate,
  out?: string,
  notes: string[] = [],
): Promise<0 | 1> {
  const { checks, ...head } = unjudged;
  const report = { ...head, gate, checks };
  const written: string[] = [];
  try {
    if (out !== undefined) {
      (await import('../formats/out-folder')).writeOutFolder(out, report);
      written.push(`Reports are in ${out}: open ${join(out, 'index.html')}.`);
    }
  } finally {
    // A disk that fills should not cost the result of the run as well.
    console.log(renderSummary(report, stdoutColors(), [...notes, ...written]));
  }
  return gate.holds ? 0 : 1;
}

/** Call it before the run, so that a bad baseline or folder costs no time. */
export function prepareConclusion(options: ConclusionOptions): Conclusion {
  let baseline = openBaseline(options);
  if (options.out !== undefined) proveWritable(join(options.out, 'report.json'));
  const checkImplementation = (name: string): void => baseline && requireImplementation(baseline, name);

  async function conclude(report: Report, suiteIds: readonly string[] | undefined): Promise<0 | 1> {
    const { implementation, suite, checks } = report;
    checkImplementation(implementation.name);
    const notes: string[] = [];
    if (options.updateBaseline && options.baseline !== undefined) {
      if (!suiteIds) {
        throw new InputError(
          'a filtered run does not tell which other checks exist, so its reports cannot update a baseline. ' +
            'Give --update-baseline to `run`.',
        );
      }
      const run = { implementation: implementation.name, suiteVersion: suite.version, checks, suiteIds };
      const update = updateBaseline(options.baseline, run);
      baseline = update.after;
      notes.push(updateNote(update, run));
    }
    if (baseline) notes.push(...placeholderNotes(baseline));
    return publish(report, judgeGate(checks, baseline, suiteIds), options.out, notes);
  }
  return { checkImplementation, conclude };
}
