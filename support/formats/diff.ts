// A difference between two reports, for the terminal and as Markdown.
import { groupedBy } from '../base/collections';
import { clipped, counted } from '../base/text/wording';
import { byScenario } from '../check/id';
import { isFailure } from '../check/outcome';
import type { CheckResult } from '../check/result';
import { SPECS } from '../pact/spec';
import { explained } from '../results/causes/explanation';
import { type Change, CHANGE_KINDS, type ChangeKind, type Difference } from '../results/diff';
import { type Report, implementationOf, partOf } from '../results/report';
import { rerunCommand } from '../results/rerun';
import { scoreWithCounts } from '../results/score';
import { markdownCode, markdownTable, markdownText, COMMENT_BYTES, withinBudget } from './markdown-text';
import { scopeOf } from './summary/run';
import { type Colors, terminalLine, terminalTable } from './terminal-text';

const HEADINGS: Record<ChangeKind, string> = {
  broke: 'Broke',
  fixed: 'Fixed',
  answers: 'Changed answers to open questions',
  other: 'Changed otherwise',
  new: 'New',
  gone: 'Gone',
};

/** Past this many new or gone checks, only their failures are named, and the others are counted. */
const MOST_NAMED = 200;

type Line = [code: string, remark: string];
interface Scenario {
  name: string;
  lines: Line[];
  rerun?: string;
}

const stateOf = (check: CheckResult): string => clipped(check.answer ?? check.outcome, 100);

function remarkOn({ before, after, flaky }: Change, kind: ChangeKind): string {
  const states = [before, after].flatMap((check) => (check ? stateOf(check) : [])).join(' → ');
  const cause = kind === 'broke' && after?.got ? `: ${clipped(explained(after), 160)}` : '';
  return `${states}${flaky ? ' (flaky)' : ''}${cause}`;
}

function scenariosOf({ changes, after }: Difference, kind: ChangeKind): Scenario[] {
  const isFlood = (kind === 'new' || kind === 'gone') && changes[kind].length > MOST_NAMED;
  const isNamed = (change: Change): boolean =>
    !isFlood || (change.after !== undefined && isFailure(change.after));
  return byScenario(changes[kind]).map(([name, members]) => {
    const tallies = groupedBy(
      members.filter((change) => !isNamed(change)),
      (change) => (change.after ?? change.before)?.outcome ?? '',
    );
    const tally = tallies.map(([outcome, same]) => `${same.length} ${outcome}`).join(', ');
    return {
      name: tally ? `${name}: ${tally}` : name,
      lines: members.filter(isNamed).map((change) => [change.id, remarkOn(change, kind)]),
      rerun: kind === 'broke' && members[0] ? rerunCommand(after, members[0].id) : undefined,
    };
  });
}

const kindsIn = ({ changes }: Difference): ChangeKind[] =>
  CHANGE_KINDS.filter((kind) => changes[kind].length > 0);
const side = (report: Report): string => `${implementationOf(report)}, ${scopeOf(report)}`;

const SCORE_HEAD = ['Requirements', 'Old', 'New'];

function scoreRows({ before, after }: Difference): string[][] {
  return SPECS.flatMap((spec) => {
    const scores = [before, after].map((report) => report.scores.find((score) => score.spec === spec));
    return scores.some(Boolean)
      ? [[spec, ...scores.map((score) => (score ? scoreWithCounts(score) : 'not run'))]]
      : [];
  });
}

function diffVerdict(difference: Difference): string {
  const { broke, fixed, answers, other, new: added, gone } = difference.changes;
  if (kindsIn(difference).length === 0) return 'No check changed.';
  return (
    `${broke.length} broke, ${fixed.length} fixed, ${added.length} new, ${gone.length} gone, ` +
    `${counted(answers.length, 'changed answer')}${other.length > 0 ? `, ${counted(other.length, 'other change')}` : ''}.`
  );
}

function caveats({ before, after, changes }: Difference): string[] {
  const isPartial = (partOf(before) ?? partOf(after)) !== undefined;
  return isPartial && changes.new.length + changes.gone.length > 0
    ? ['A report is of part of the suite, so a check may be new or gone only because it was left out.']
    : [];
}

export function renderDiff(difference: Difference, colors: Colors): string {
  const { before, after, changes } = difference;
  const paint = (kind: ChangeKind): Colors['red'] =>
    ({ broke: colors.red, fixed: colors.green })[kind as string] ?? String;
  return [
    `Old: ${terminalLine(side(before))}`,
    `New: ${terminalLine(side(after))}`,
    '',
    terminalTable(SCORE_HEAD, scoreRows(difference)),
    ...kindsIn(difference).flatMap((kind) => [
      '',
      colors.bold(paint(kind)(`${HEADINGS[kind]} (${changes[kind].length})`)),
      ...scenariosOf(difference, kind).flatMap(({ name, lines, rerun }) => [
        `  ${terminalLine(name)}`,
        ...lines.map(([id, remark]) => `    ${terminalLine(id)}  ${colors.dim(terminalLine(remark))}`),
        ...(rerun ? [`    ${colors.dim('rerun:')} ${terminalLine(rerun, Infinity)}`] : []),
      ]),
    ]),
    '',
    ...caveats(difference),
    colors.bold(diffVerdict(difference)),
  ].join('\n');
}

export function renderDiffMarkdown(difference: Difference): string {
  const { before, after, changes } = difference;
  let budget = COMMENT_BYTES;
  const section = (kind: ChangeKind, index: number, kinds: ChangeKind[]): string => {
    const items = scenariosOf(difference, kind).flatMap(({ name, lines, rerun }) => [
      `- ${markdownText(name)}`,
      ...lines.map(([id, remark]) => `  - ${markdownCode(id)} ${markdownText(remark)}`),
      ...(rerun ? [`  - Rerun: ${markdownCode(rerun)}`] : []),
    ]);
    // The more serious kinds come first, and may use the whole budget but for 2000 bytes for each later kind.
    const { kept, omitted } = withinBudget(items, budget - 2000 * (kinds.length - 1 - index));
    budget -= Buffer.byteLength(kept.join('\n'));
    const more =
      omitted > 0 ? [`- … and ${omitted} more lines, which \`diff\` prints without \`--markdown\``] : [];
    return [`### ${HEADINGS[kind]} (${changes[kind].length})`, '', ...kept, ...more].join('\n');
  };
  return [
    '## Changes in Pact conformance',
    `${changes.broke.length > 0 ? '❌' : '✅'} **${diffVerdict(difference)}**`,
    `- Old: ${markdownText(side(before))}\n- New: ${markdownText(side(after))}`,
    markdownTable(SCORE_HEAD, scoreRows(difference)),
    ...caveats(difference),
    ...kindsIn(difference).map(section),
  ].join('\n\n');
}
