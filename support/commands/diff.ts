import { renderDiff, renderDiffMarkdown } from '../formats/diff';
import { stdoutColors } from '../formats/terminal-text';
import { diffReports } from '../results/diff';
import { readReport } from '../results/read';

export function diff(oldPath: string, newPath: string, { markdown }: { markdown: boolean }): 0 | 1 {
  const difference = diffReports(readReport(oldPath), readReport(newPath));
  console.log(markdown ? renderDiffMarkdown(difference) : renderDiff(difference, stdoutColors()));
  return difference.changes.broke.length > 0 ? 1 : 0;
}
