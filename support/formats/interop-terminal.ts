// The summary that closes an interop run.
import { BREAKS, breaksByKind, verdictOf } from './summary/run';
import { counted } from '../base/text/wording';
import { type Colors, terminalLine, terminalTable } from './terminal-text';
import {
  adviceOn,
  type Cause,
  causesOf,
  CORNER,
  factsOf,
  falsePassCell,
  FAULT_HEAD,
  faultRows,
  findingOf,
  gridOf,
  passedCell,
  rerunPrefix,
  scopeOf,
  titleOf,
} from './summary/interop';
import type { InteropReport } from '../results/interop/report';

const MOST_EXPLAINED = 8;
const MOST_NAMED = 40;
const LONGEST_TEXT = 400;

const line = (text: string): string => terminalLine(text);

const table = (head: string[], rows: string[][]): string =>
  terminalTable(
    head.map(line),
    rows.map((cells) => cells.map(line)),
  );

function explained(report: InteropReport, causes: Cause[], colors: Colors): string[] {
  const field = (name: string, text: string): string => `    ${colors.dim(`${name}:`.padEnd(9))} ${text}`;
  const blocks = causes
    .slice(0, MOST_EXPLAINED)
    .map((cause) =>
      [
        `  ${colors.bold(line(titleOf(cause)))}`,
        field('such as', line(cause.example.id)),
        ...factsOf(report, cause).map(([name, text]) => field(name, terminalLine(text, LONGEST_TEXT))),
        field('rerun', terminalLine(`${rerunPrefix(report)} ${cause.example.checkId}`, Infinity)),
      ].join('\n'),
    );
  const more = causes.length - blocks.length;
  return more > 0
    ? [...blocks, `  And ${counted(more, 'more group')}, in the reports that --out writes.`]
    : blocks;
}

function breaks({ gate }: InteropReport, colors: Colors): string[] {
  return breaksByKind(gate).map(([kind, ids]) =>
    [
      colors.red(`${BREAKS[kind].heading} (${ids.length})`),
      ...ids.slice(0, MOST_NAMED).map((id) => `  ${line(id)}`),
      ...(ids.length > MOST_NAMED ? [`  … and ${ids.length - MOST_NAMED} more, in interop.json.`] : []),
    ].join('\n'),
  );
}

/** False passes come first, and the verdict last. What the baseline excuses is counted, and not explained. */
export function renderInteropSummary(report: InteropReport, colors: Colors, notes: string[] = []): string {
  const { gate, drivers, timing } = report;
  const head = [CORNER, ...drivers.map(({ name }) => name)];
  const causes = causesOf(report);
  const unexcused = (falsePass: boolean): Cause[] =>
    causes.filter((cause) => cause.falsePass === falsePass && !cause.known);
  const others = explained(report, unexcused(false), colors);
  return [
    `${colors.bold('Interop')}: ${line(scopeOf(report))}, in ${(timing.wallMs / 1000).toFixed(1)} s\n${findingOf(report)}`,
    ...(causes.some(({ falsePass }) => falsePass)
      ? [
          `${colors.red('False passes: a broken provider was accepted')}\n${table(head, gridOf(report, falsePassCell))}`,
        ]
      : []),
    ...explained(report, unexcused(true), colors),
    `${colors.bold('Passed, of the checks that both sides support')}\n${table(head, gridOf(report, passedCell))}`,
    ...(causes.length > 0 ? [table(FAULT_HEAD, faultRows(report))] : []),
    ...(others.length > 0 ? [colors.red('Other failures'), ...others] : []),
    ...breaks(report, colors),
    [
      ...[...notes, ...adviceOn(report)].map(line),
      colors.bold((gate.holds ? colors.green : colors.red)(verdictOf(gate))),
    ].join('\n'),
  ].join('\n\n');
}
