// What a user is told about the baseline's file.
import { BREAKS, breaksByKind, counted } from '../../formats/summary/run';
import type { Baseline } from './baseline';
import { SECTIONS } from './baseline-schema';
import { judgeGate } from './gate';
import { PLACEHOLDER } from './revision';
import type { BaselineRun, BaselineUpdate } from './update';

export function updateNote({ before, changed }: BaselineUpdate, run: BaselineRun): string {
  if (!changed) return `${before.path} is up to date.`;
  const counts = breaksByKind(judgeGate(run.checks, before, run.suiteIds)).map(([kind, ids]) =>
    counted(ids.length, BREAKS[kind].one, BREAKS[kind].many),
  );
  return `Wrote ${before.path}${counts.length > 0 ? `, for ${counts.join(', ')}` : ''}.`;
}

export function placeholderNotes({ groups, path }: Baseline): string[] {
  const unwritten = SECTIONS.flatMap((section) => groups[section]).filter(({ reason }) =>
    reason.startsWith(PLACEHOLDER),
  );
  if (unwritten.length === 0) return [];
  return [`${path} has ${counted(unwritten.length, 'reason')} still to write, marked ${PLACEHOLDER}.`];
}
