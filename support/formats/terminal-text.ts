import Table from 'cli-table3';
import picocolors from 'picocolors';
import { printable } from '../base/text/printable';
import { clipped } from '../base/text/wording';

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Left to itself, picocolors colours any CI log and any pipe on Windows. */
export function stdoutColors(): Colors {
  const forced = process.env.FORCE_COLOR;
  return picocolors.createColors(
    picocolors.isColorSupported && (forced ? forced !== '0' : !!process.stdout.isTTY),
  );
}

/** Text from a driver or a file, on one line, so that it cannot pose as a line of ours. */
export function terminalLine(text: string, limit = 2000): string {
  return printable(clipped(text, limit)).replace(/\s*\n\s*/g, ' ');
}

const BORDERS = ['top', 'bottom', 'left', 'right']
  .flatMap((side) => [side, `${side}-mid`])
  .concat('top-left', 'top-right', 'bottom-left', 'bottom-right', 'mid', 'mid-mid');

/** The first column is set left, and the others right. */
export function terminalTable(head: string[], rows: string[][]): string {
  const table = new Table({
    head: head.map((cell) => terminalLine(cell)),
    colAligns: head.map((_, column) => (column === 0 ? 'left' : 'right')),
    chars: { ...Object.fromEntries(BORDERS.map((name) => [name, ''])), middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  table.push(...rows.map((row) => row.map((cell) => terminalLine(cell))));
  return table.toString();
}
