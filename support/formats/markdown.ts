// A summary as summary.md: a job summary, or a comment on a pull request.
import { clipped } from '../base/text/wording';
import {
  markdownBlock,
  markdownText,
  markdownCode,
  withinBudget,
  markdownTable,
  COMMENT_BYTES,
} from './markdown-text';
import { gateVerdict } from './summary/gate';
import type { ListSection, TableSection, Summary, Entry } from './summary/summary';

const MOST_UNFOLDED = 10;
const LONGEST_TEXT = 300;
const LONGEST_BLOCK = 4000;

const prose = (text: string): string => markdownText(clipped(text, LONGEST_TEXT));
const folded = (summary: string, lines: string[]): string =>
  `<details><summary>${summary}</summary>\n\n${lines.join('\n')}\n\n</details>`;

function item({ id, text, example, facts = [], rerun, block }: Entry): string {
  return [
    `- ${[id && markdownCode(id), text && prose(text), example && markdownCode(example)].filter(Boolean).join(' ')}`,
    ...facts.flatMap(([label, value]) => (value ? `  - ${label}: ${prose(value)}` : [])),
    ...(rerun ? [`  - rerun: ${markdownCode(rerun)}`] : []),
    ...(block ? [markdownBlock(clipped(block, LONGEST_BLOCK)).replace(/^/gm, '  ')] : []),
  ].join('\n');
}

function listBlocks({ heading, entries, background }: ListSection, bytes: number): string[] {
  if (!entries.length) return [];
  const { kept, omitted } = withinBudget(entries.map(item), bytes);
  const more = omitted > 0 ? [`- … and ${omitted} more, in \`index.html\``] : [];
  if (background) return [folded(prose(heading), [...kept, ...more])];
  const shown = kept.splice(0, MOST_UNFOLDED);
  const rest = entries.length - shown.length;
  return [
    `### ${prose(heading)}`,
    shown.join('\n'),
    rest > 0 ? folded(`${rest} more`, [...kept, ...more]) : '',
  ];
}

function tableBlocks({ heading, head, rows }: TableSection): string[] {
  const table = markdownTable(
    head.map(prose),
    rows.map((cells) => cells.map(prose)),
  );
  return rows.length ? [heading ? `### ${prose(heading)}` : '', table] : [];
}

export function renderMarkdown({ subject, scope, sections, gate, caveats, advice }: Summary): string {
  const lists = sections.filter((section) => 'entries' in section && section.entries.length).length;
  const blocks = [
    `## Pact conformance: ${prose(subject)}`,
    [`${gate.holds ? '✅' : '❌'} **${gateVerdict(gate)}**`, ...caveats.map(prose)].join(' '),
    `${prose(scope)}.`,
    ...sections.flatMap((each) =>
      'rows' in each ? tableBlocks(each) : listBlocks(each, COMMENT_BYTES / lists),
    ),
    ...advice.map(prose),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
