// A summary on a terminal.
import { printable } from '../base/text/printable';
import { clipped, seconds } from '../base/text/wording';
import { gateVerdict } from './summary/gate';
import type { TableSection, ListSection, Summary, Entry } from './summary/summary';
import { type Colors, terminalLine, terminalTable } from './terminal-text';

const MOST_ENTRIES = 100;
const LONGEST_TEXT = 400;

function entryLines({ id, text, example, facts, rerun, block }: Entry, colors: Colors): string[] {
  const title = terminalLine([id, text && clipped(text, LONGEST_TEXT)].filter(Boolean).join(' '));
  if (!facts) return [`  ${title}${example ? `  ${colors.dim(terminalLine(example))}` : ''}`];
  const line = (label: string, value: string | undefined, limit: number): string[] =>
    value ? [`    ${colors.dim(`${label}:`.padEnd(9))} ${terminalLine(value, limit)}`] : [];
  return [
    `  ${colors.bold(title)}`,
    ...facts.flatMap(([label, value]) => line(label, value, LONGEST_TEXT)),
    ...line('rerun', rerun, Infinity),
    // The bar keeps a driver's line from posing as one of ours.
    ...(block ? printable(block).split('\n') : []).map((each) => `    ${colors.dim('|')} ${each}`),
  ];
}

function sectionLines(section: TableSection | ListSection, colors: Colors): string[] {
  if ('rows' in section) {
    const { heading, head, rows } = section;
    return rows.length ? [...(heading ? [colors.bold(heading)] : []), terminalTable(head, rows)] : [];
  }
  const { heading, entries, background, most = MOST_ENTRIES } = section;
  if (background || !entries.length) return [];
  const more = entries.length - most;
  return [
    colors.red(terminalLine(heading)),
    ...entries.slice(0, most).flatMap((entry) => entryLines(entry, colors)),
    ...(more > 0 ? [`  … and ${more} more. The reports that --out writes have them all.`] : []),
  ];
}

/** `notes` say what was written. The verdict comes last, where a log is read first. */
export function renderTerminal(summary: Summary, colors: Colors, notes: string[] = []): string {
  const { subject, scope, wallMs, sections, gate, caveats, advice } = summary;
  const verdict = colors.bold((gate.holds ? colors.green : colors.red)(gateVerdict(gate)));
  return [
    [`${colors.bold(terminalLine(subject))}: ${terminalLine(scope)}, in ${seconds(wallMs)}`],
    ...sections.map((section) => sectionLines(section, colors)),
    [
      ...[...notes, ...advice].map((line) => terminalLine(line)),
      [verdict, ...caveats.map(colors.yellow)].join(' '),
    ],
  ]
    .flatMap((lines) => (lines.length ? lines.join('\n') : []))
    .join('\n\n');
}
