import type { Pickle, PickleStep } from '@cucumber/messages';
import type { DocumentIndex } from './document-index';

const escapeCell = (value: string): string => value.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n');

function argumentLines({ argument }: PickleStep): string[] {
  if (argument?.docString) {
    return [`"""${argument.docString.mediaType ?? ''}`, ...argument.docString.content.split('\n'), '"""'];
  }
  const rows =
    argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => escapeCell(value))) ?? [];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(width(column))).join(' | ')} |`);
}

/** One row's steps, as they would be written without an outline. */
export function gherkinText(pickle: Pickle, ast: DocumentIndex): string {
  return pickle.steps
    .flatMap((step) => [
      ast.stepOf(step).keyword + step.text,
      ...argumentLines(step).map((line) => `  ${line}`),
    ])
    .join('\n');
}
