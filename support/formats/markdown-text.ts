// Keeps text from users and drivers as text in GitHub's Markdown.
import { printable } from '../base/text/printable';

const oneLine = (text: string): string => printable(text).replace(/\n+/g, ' ').trim();

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

/** Prose on one line, fit for a heading, a list item or a table cell. */
export function markdownText(text: string): string {
  return (
    oneLine(text)
      .replace(/[\\`*_[\]<>|~&#$!]|^[-+=]|(?<=^\d+)[.)](?= |$)/g, '\\$&')
      // GitHub finds mentions and bare links after it has read the escapes; a word joiner stops it.
      .replace(/@(?=[a-z])|:(?=\/\/)|\bwww(?=\.)/gi, '$&&#8288;')
  );
}

/** A code span. In a table, use `markdownCodeCell`. */
export function markdownCode(text: string): string {
  const line = oneLine(text) || ' ';
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

export function markdownCodeCell(text: string): string {
  return markdownCode(text).replaceAll('|', '\\|');
}

/** A fenced block that nothing inside it can close. */
export function markdownBlock(text: string, language = 'text'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${printable(text)}\n${fence}`;
}

/** The cells are Markdown already. The first column is set left, and the others right. */
export function markdownTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, column) => (column === 0 ? ':--' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** GitHub refuses a comment of more than 65,536 characters; this leaves room for headings and a caller's own. */
export const COMMENT_BYTES = 56_000;

/** As many of the items as fit in `bytes`, and how many did not. */
export function withinBudget(items: readonly string[], bytes: number): { kept: string[]; omitted: number } {
  let left = bytes;
  const kept = items.filter((item) => (left -= Buffer.byteLength(item) + 1) >= 0);
  return { kept, omitted: items.length - kept.length };
}
