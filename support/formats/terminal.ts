// The summary that closes a run.
import type { CheckResult } from '../check/result';
import {
  adviceOn,
  BREAKS,
  breaksByKind,
  implementationOf,
  sampleOf,
  scopeOf,
  SCORE_HEAD,
  scoreRows,
  verdictOf,
} from './summary/run';
import type { BreakKind, Gate, Report } from '../results/report';
import { rerunCommand } from '../results/rerun';
import { type Colors, terminalLine, terminalTable } from './terminal-text';

const MOST_EXPLAINED = 20;
const MOST_NAMED = 500;
const LONGEST_TEXT = 400;

function explained(report: Report, check: CheckResult, colors: Colors): string[] {
  const field = (name: string, text?: string): string[] =>
    text ? [`    ${colors.dim(`${name}:`.padEnd(9))} ${terminalLine(text, LONGEST_TEXT)}`] : [];
  return [
    '',
    `  ${colors.bold(terminalLine(check.id))} (${check.level}, ${check.outcome})`,
    ...field('expected', check.expected),
    ...field('got', check.got),
    ...field('source', check.source),
    `    ${colors.dim('rerun:   ')} ${terminalLine(rerunCommand(report, check.id), Infinity)}`,
  ];
}

function section(report: Report, kind: BreakKind, ids: string[], colors: Colors): string[] {
  const limit = { 'new-failure': MOST_EXPLAINED, 'newly-unsupported': 3 }[kind as string] ?? 0;
  const sample = sampleOf(report, ids, limit);
  const rest = ids.filter((id) => !sample.some((check) => check.id === id));
  const unnamed = rest.length - MOST_NAMED;
  return [
    '',
    colors.red(`${BREAKS[kind].heading} (${ids.length})`),
    ...sample.flatMap((check) => explained(report, check, colors)),
    ...(sample.length > 0 && rest.length > 0
      ? ['', `  And ${rest.length} more, which --only ID reruns:`]
      : []),
    ...rest.slice(0, MOST_NAMED).map((id) => `  ${terminalLine(id)}`),
    ...(unnamed > 0 ? [`  … and ${unnamed} more. The report that --out writes has them all.`] : []),
  ];
}

/** `notes` say what was written. The verdict comes last, where a log is read first. */
export function renderSummary(report: Report & { gate: Gate }, colors: Colors, notes: string[] = []): string {
  const { gate } = report;
  const seconds = (report.timing.wallMs / 1000).toFixed(1);
  return [
    `${colors.bold(terminalLine(implementationOf(report)))}: ${terminalLine(scopeOf(report))}, in ${seconds} s`,
    '',
    terminalTable(SCORE_HEAD, scoreRows(report)),
    ...breaksByKind(gate).flatMap(([kind, ids]) => section(report, kind, ids, colors)),
    '',
    ...[...notes, ...adviceOn(report, gate)].map((line) => terminalLine(line)),
    colors.bold((gate.holds ? colors.green : colors.red)(verdictOf(gate))),
  ].join('\n');
}
