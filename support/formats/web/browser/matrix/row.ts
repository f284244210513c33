import { type Cell, type Column, labelOf, type Row } from '../../../../results/matrix/matrix';
import { checkFacts, checkName, evidenceBlocks, gotBlock, sideBySide, textBlock } from '../check-detail';
import { type Child, element, quiet } from '../dom';
import { mark, outcomeMark } from '../outcome';
import { fold } from '../shell';
import { columnHeading } from './overview';

const cellMark = (cell: Cell | null | undefined): HTMLElement =>
  cell ? outcomeMark(cell) : mark('none', '–', 'not run');

export function listHead(columns: Column[]): Child {
  const headings = columns.map((column) => element('span', {}, columnHeading(column)));
  return [
    element('span.name', {}, 'Check'),
    element('span.cells', {}, headings),
    element('span.level', {}, 'Level'),
  ];
}

export function rowSummary(columns: Column[], row: Row): Child {
  const cells = columns.map((column, index) => {
    const shown = cellMark(row.cells[index]);
    const title = `${labelOf(column)}: ${shown.lastChild?.textContent}`;
    return element('span', { title }, element('small', {}, labelOf(column)), shown);
  });
  return [checkName(row), element('span.cells', {}, cells), element('span.level', {}, row.level)];
}

/** A text that is the same in every report is shown once, and not in each column. */
function sharedText(row: Row, field: 'steps' | 'expected'): string | undefined {
  const texts = new Set(row.cells.map((cell) => cell?.[field]).filter(Boolean));
  return texts.size === 1 ? [...texts][0] : undefined;
}

function explanation(row: Row, cell: Cell): Child {
  const evidence = { ...cell, steps: sharedText(row, 'steps') ? undefined : cell.steps };
  const hasEvidence = [evidence.steps, cell.pact, cell.sent, cell.output, cell.rerun].some(Boolean);
  return [
    cell.level !== row.level && element('p.quiet', {}, `In this report its level is ${cell.level}.`),
    cell.outcome === 'passed' && element('p.quiet', {}, 'It did as expected.'),
    !sharedText(row, 'expected') && textBlock('Expected', cell.expected, 'prose'),
    gotBlock(cell),
    cell.reason && element('p', {}, quiet('Baseline: '), cell.reason),
    hasEvidence && fold('Evidence', evidenceBlocks(evidence)),
  ];
}

export function rowDetail(columns: Column[], row: Row): Child {
  const sides = columns.map((column, index) => {
    const cell = row.cells[index];
    return element(
      'div.side.card',
      {},
      element('h3', {}, labelOf(column), cellMark(cell)),
      cell ? explanation(row, cell) : element('p.quiet', {}, 'Its report does not have this check.'),
    );
  });
  return [
    textBlock('Expected', sharedText(row, 'expected'), 'prose'),
    sideBySide(sides),
    checkFacts(row),
    textBlock('Scenario', sharedText(row, 'steps')),
  ];
}
