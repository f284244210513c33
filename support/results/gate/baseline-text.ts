// Writes a revision into a baseline's text. What it need not touch stays, byte for byte.
import { type AST, getStaticTOMLValue } from 'toml-eslint-parser';
import { printable } from '../../base/text/printable';
import type { Baseline } from './baseline';
import { BASELINE_FORMAT_VERSION, type Group, type Section, SECTIONS } from './baseline-schema';
import type { Revision } from './revision';
import { pairOf, syntaxOf, tablesOf } from './toml-places';

type Edit = [from: number, to: number, text: string];

/** A JSON string is a valid TOML string, unless it holds half a surrogate pair. */
const quote = (text: string): string => printable(JSON.stringify(text.replace(/\p{Cs}/gu, '\ufffd')));
const item = (entry: string): string => `${quote(entry)},`;
const list = (lines: readonly string[]): string => `[\n${lines.map((line) => `  ${line}\n`).join('')}]`;
const table = (section: Section, { reason, checks }: Group): string =>
  `\n[[${section}]]\nreason = ${quote(reason)}\nchecks = ${list(checks.map(item))}\n`;

function edited(text: string, edits: Edit[]): string {
  const backwards = edits.toReversed().sort(([a], [b]) => b - a);
  return backwards.reduce((result, [from, to, put]) => result.slice(0, from) + put + result.slice(to), text);
}

const commentsIn = (syntax: AST.TOMLProgram, { range }: AST.TOMLNode): AST.Comment[] =>
  syntax.comments.filter((comment) => comment.range[0] > range[0] && comment.range[1] < range[1]);

function lineEnd(text: string, position: number): number {
  const end = text.indexOf('\n', position);
  return end < 0 ? text.length : end + 1;
}

/** A comment that ends an entry's line stays or goes with the entry; any other stays. */
function listLines(syntax: AST.TOMLProgram, array: AST.TOMLArray, replacements: string[][]): string[] {
  const parts = [
    ...array.elements.map((node, index) => ({ node, lines: (replacements[index] ?? []).map(item) })),
  ] as { node: AST.TOMLNode | AST.Comment; lines: string[] }[];
  for (const comment of commentsIn(syntax, array)) {
    const owners = parts.filter(({ node }) => node.loc.end.line === comment.loc.start.line);
    const kept = owners.findLast(({ lines }) => lines.length > 0);
    if (kept) kept.lines[0] += ` #${comment.value}`;
    if (owners.length === 0) parts.push({ node: comment, lines: [`#${comment.value}`] });
  }
  return parts.sort((a, b) => a.node.range[0] - b.node.range[0]).flatMap(({ lines }) => lines);
}

/** Removes a group, with the comment that stands directly on it and the blank lines before that. */
function removal(text: string, syntax: AST.TOMLProgram, node: AST.TOMLTable): Edit {
  const lineStart = (position: number): number => text.lastIndexOf('\n', position - 1) + 1;
  let from = lineStart(node.range[0]);
  for (const { range } of syntax.comments.toReversed()) {
    const standsAlone = text.slice(lineStart(range[0]), range[0]).trim() === '';
    if (range[1] + 1 === from && standsAlone) from = lineStart(range[0]);
  }
  return [lineEnd(text, text.slice(0, from).trimEnd().length), lineEnd(text, node.range[1]), ''];
}

/** Rewrites `flaky = [{ … }]` as `[[flaky]]` tables, since TOML does not allow the two forms together. */
function withTablesOnly(text: string, baseline: Baseline): string {
  const syntax = syntaxOf(text);
  const edits = SECTIONS.flatMap((section): Edit[] => {
    const pair = pairOf(syntax.body[0], section);
    if (!pair) return [];
    const comments = commentsIn(syntax, pair).map((comment) => `#${comment.value}`);
    const tables = baseline.groups[section].map((group) => table(section, group));
    return [
      [...pair.range, comments.join('\n')],
      [text.length, text.length, tables.join('')],
    ];
  });
  return edited(text, edits);
}

function sectionEdits(text: string, baseline: Baseline, revision: Revision, section: Section): Edit[] {
  const syntax = syntaxOf(text);
  const tables = tablesOf(syntax.body[0], section);
  const added = new Map(revision.added[section].map((group) => [group.reason, group]));
  const edits = tables.flatMap((node, index): Edit[] => {
    const array = pairOf(node, 'checks')?.value;
    const reason = baseline.groups[section][index]?.reason ?? '';
    if (array?.type !== 'TOMLArray') return [];
    const entries = getStaticTOMLValue(array) as string[];
    const replacements = entries.map((entry) => revision.replace(section, entry));
    const joining = added.get(reason)?.checks ?? [];
    added.delete(reason);
    const revised = [...replacements.flat(), ...joining];
    if (revised.join('\n') === entries.join('\n')) return [];
    if (revised.length === 0) return [removal(text, syntax, node)];
    return [[...array.range, list([...listLines(syntax, array, replacements), ...joining.map(item)])]];
  });
  const last = tables.at(-1);
  const end = last ? lineEnd(text, last.range[1]) : text.length;
  return [...edits, [end, end, [...added.values()].map((group) => table(section, group)).join('')]];
}

/** `original` has LF line ends, and `baseline` was read from it. */
export function revisedText(original: string, baseline: Baseline, revision: Revision): string {
  return SECTIONS.reduce(
    (text, section) => edited(text, sectionEdits(text, baseline, revision, section)),
    withTablesOnly(original.endsWith('\n') ? original : `${original}\n`, baseline),
  );
}

export function withSuiteVersion(text: string, version: string): string {
  const value = pairOf(syntaxOf(text).body[0], 'suite-version')?.value;
  return value && getStaticTOMLValue(value) !== version
    ? edited(text, [[...value.range, quote(version)]])
    : text;
}

export function emptyBaselineText(implementation: string, suiteVersion: string): string {
  return [
    '# What this implementation is known to fail or lack, for the release gate of pact-conformance.',
    '# --update-baseline keeps your reasons, comments and order.',
    `format-version = ${BASELINE_FORMAT_VERSION}`,
    `implementation = ${quote(implementation)}`,
    `suite-version = ${quote(suiteVersion)}`,
    '',
  ].join('\n');
}
