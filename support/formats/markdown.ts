// summary.md: a job summary, or a comment on a pull request.
import type { CheckResult } from '../check/result';
import {
  adviceOn,
  BREAKS,
  breaksByKind,
  clipped,
  counted,
  implementationOf,
  sampleOf,
  scopeOf,
  SCORE_HEAD,
  scoreRows,
  verdictOf,
} from './summary/run';
import { COMMENT_BYTES, withinBudget } from './markdown-budget';
import { markdownCode, markdownTable, markdownText } from './markdown-text';
import type { BreakKind, Gate, Report } from '../results/report';
import { rerunCommand } from '../results/rerun';

const MOST_EXPLAINED = 10;
const LONGEST_TEXT = 300;

/** Shares of the comment, by part. */
const SHARE = { explained: 0.3, named: 0.5, known: 0.1 };

const prose = (text: string): string => markdownText(clipped(text, LONGEST_TEXT));
const folded = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;

function listed(items: string[], share: number): string {
  const { kept, omitted } = withinBudget(items, COMMENT_BYTES * share);
  return [...kept, ...(omitted > 0 ? [`- … and ${omitted} more, in \`report.json\``] : [])].join('\n');
}

function explained(report: Report, check: CheckResult): string {
  return [
    `- ${markdownCode(check.id)} (${check.level}, ${check.outcome})`,
    ...(check.expected ? [`  - Expected: ${prose(check.expected)}`] : []),
    ...(check.got ? [`  - Got: ${prose(check.got)}`] : []),
    `  - Rerun: ${markdownCode(rerunCommand(report, check.id))}`,
  ].join('\n');
}

function section(report: Report, kind: BreakKind, ids: string[], share: number): string[] {
  const sample = kind === 'new-failure' ? sampleOf(report, ids, MOST_EXPLAINED) : [];
  const rest = ids.filter((id) => !sample.some((check) => check.id === id));
  const names = listed(
    rest.map((id) => `- ${markdownCode(id)}`),
    share,
  );
  const summary = sample.length > 0 ? `${rest.length} more` : `All ${rest.length}`;
  return [
    `### ${BREAKS[kind].heading} (${ids.length})`,
    listed(
      sample.map((check) => explained(report, check)),
      SHARE.explained,
    ),
    rest.length > MOST_EXPLAINED ? folded(summary, names) : names,
  ];
}

function knownFailures({ known }: Gate): string {
  const total = known.reduce((sum, { ids }) => sum + ids.length, 0);
  const items = known
    .toSorted((a, b) => b.ids.length - a.ids.length)
    .map(
      ({ kind, reason, ids }) =>
        `- ${counted(ids.length, kind === 'flaky' ? 'flaky check' : 'check')}: ${prose(reason)}`,
    );
  return total > 0 ? folded(`${counted(total, 'known failure')}, by reason`, listed(items, SHARE.known)) : '';
}

export function renderMarkdown(report: Report & { gate: Gate }): string {
  const { gate } = report;
  const breaks = breaksByKind(gate);
  const blocks = [
    `## Pact conformance of ${markdownText(implementationOf(report))}`,
    `${gate.holds ? '✅' : '❌'} **${verdictOf(gate)}**`,
    markdownTable(SCORE_HEAD, scoreRows(report)),
    `${markdownText(scopeOf(report))}.`,
    ...breaks.flatMap(([kind, ids]) => section(report, kind, ids, SHARE.named / breaks.length)),
    knownFailures(gate),
    ...adviceOn(report, gate).map(prose),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
