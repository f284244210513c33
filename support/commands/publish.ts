// The end of a command that has a gate: its files, its summary and its exit code.
import { join } from 'node:path';
import type * as OutFolder from '../formats/out-folder';
import type { OutFiles } from '../formats/out-folder';
import { runSummary } from '../formats/summary/run';
import type { Summary } from '../formats/summary/summary';
import { renderTerminal } from '../formats/terminal';
import { stdoutColors } from '../formats/terminal-text';
import type { Gate, GatedReport, Report } from '../results/report';

export interface Publication {
  summary: Summary;
  /** What the user is told about the baseline's file. */
  notes: string[];
  /** The formats are slow to load, so they are handed over only when there is a folder to write. */
  files(formats: typeof OutFolder): OutFiles;
}

export async function writeFiles(
  { files }: Pick<Publication, 'files'>,
  out: string | undefined,
): Promise<string[]> {
  if (out === undefined) return [];
  const formats = await import('../formats/out-folder');
  formats.writeOutFolder(out, files(formats));
  return [`Reports are in ${out}: open ${join(out, 'index.html')}.`];
}

export async function publish(publication: Publication, out: string | undefined): Promise<0 | 1> {
  const notes = [...publication.notes];
  try {
    notes.push(...(await writeFiles(publication, out)));
  } finally {
    // A disk that fills should not cost the result of the run as well.
    console.log(renderTerminal(publication.summary, stdoutColors(), notes));
  }
  return publication.summary.gate.holds ? 0 : 1;
}

export function publicationOf(
  { checks, ...head }: Report,
  { gate, notes }: { gate: Gate; notes: string[] },
): Publication & { report: GatedReport } {
  const report = { ...head, gate, checks };
  return { report, notes, summary: runSummary(report), files: ({ reportFiles }) => reportFiles(report) };
}
