// summary.md of an interop run. It fits a pull request comment.
import { BREAKS, breaksByKind, clipped, verdictOf } from './summary/run';
import { COMMENT_BYTES, withinBudget } from './markdown-budget';
import { markdownCode, markdownTable, markdownText } from './markdown-text';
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
  scopeOf,
  titleOf,
} from './summary/interop';
import type { InteropReport } from '../results/interop/report';

const LONGEST_TEXT = 300;
const MOST_UNFOLDED = 5;
/** Shares of the comment, by part. */
const SHARE = { falsePasses: 0.35, otherFailures: 0.3, breaks: 0.2 };

const prose = (text: string): string => markdownText(clipped(text, LONGEST_TEXT));

const table = (head: string[], rows: string[][]): string =>
  markdownTable(
    head.map(prose),
    rows.map((cells) => cells.map(prose)),
  );

function listed(items: string[], share: number): string {
  const { kept, omitted } = withinBudget(items, COMMENT_BYTES * share);
  const rest = [
    ...kept.slice(MOST_UNFOLDED),
    ...(omitted > 0 ? [`- … and ${omitted} more, in \`index.html\``] : []),
  ];
  const fold = `<details><summary>${items.length - Math.min(kept.length, MOST_UNFOLDED)} more</summary>\n\n${rest.join('\n')}\n\n</details>`;
  return [kept.slice(0, MOST_UNFOLDED).join('\n'), ...(rest.length > 0 ? [fold] : [])].join('\n\n');
}

function explained(report: InteropReport, causes: Cause[], share: number): string {
  const items = causes.map((cause) =>
    [
      `- **${prose(titleOf(cause))}**, such as ${markdownCode(cause.example.id)}`,
      ...factsOf(report, cause).map(([name, text]) => `  - ${name}: ${prose(text)}`),
    ].join('\n'),
  );
  return listed(items, share);
}

export function renderInteropMarkdown(report: InteropReport): string {
  const { gate, drivers } = report;
  const head = [CORNER, ...drivers.map(({ name }) => name)];
  const causes = causesOf(report);
  const falsePasses = causes.filter(({ falsePass }) => falsePass);
  const others = causes.filter(({ falsePass }) => !falsePass);
  const breaks = breaksByKind(gate);
  const versions = drivers.map(({ name, implementation }) =>
    prose(`${name} is ${implementation.name} ${implementation.version} (${implementation.engine}).`),
  );
  const blocks = [
    '## Pact interop',
    `${gate.holds ? '✅' : '❌'} **${verdictOf(gate)}**`,
    `${prose(scopeOf(report))}: ${findingOf(report)}`,
    falsePasses.length > 0 && [
      '### False passes: a broken provider was accepted',
      table(head, gridOf(report, falsePassCell)),
      explained(report, falsePasses, SHARE.falsePasses),
    ],
    '### Passed, of the checks that both sides support',
    table(head, gridOf(report, passedCell)),
    versions.join(' '),
    causes.length > 0 && table(FAULT_HEAD, faultRows(report)),
    others.length > 0 && ['### Other failures', explained(report, others, SHARE.otherFailures)],
    ...breaks.map(([kind, ids]) => [
      `### ${BREAKS[kind].heading} (${ids.length})`,
      listed(
        ids.map((id) => `- ${markdownCode(id)}`),
        SHARE.breaks / breaks.length,
      ),
    ]),
    adviceOn(report).map(prose),
  ];
  return `${blocks.flat().filter(Boolean).join('\n\n')}\n`;
}
