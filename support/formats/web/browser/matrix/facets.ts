import { differ, isDisagreement, supportDiffers } from '../../../../results/matrix/disagreement';
import { type Column, labelOf, type Row } from '../../../../results/matrix/matrix';
import type { Facet } from '../filter';
import { pairKey } from './overview';

function failsEverywhere({ cells, level }: Row): boolean {
  const taken = cells.filter((cell) => cell && cell.outcome !== 'unsupported');
  const failed = taken.every((cell) => cell?.outcome === 'failed' || cell?.outcome === 'error');
  return level !== 'open' && taken.length > 1 && failed;
}

const VIEWS: { value: string; label: string; holds(row: Row): boolean }[] = [
  { value: 'disagreements', label: 'disagreements', holds: isDisagreement },
  { value: 'questions', label: 'open questions', holds: (row) => row.level === 'open' },
  { value: 'all-fail', label: 'all fail', holds: failsEverywhere },
  { value: 'support', label: 'support differs', holds: supportDiffers },
  { value: 'missing', label: 'not in every report', holds: (row) => row.cells.includes(null) },
];

export function viewFacet(rows: Row[]): Facet<Row> {
  const views = new Map(
    rows.map((row) => [row, VIEWS.filter((view) => view.holds(row)).map(({ value }) => value)]),
  );
  return {
    key: 'view',
    label: 'View',
    all: 'all',
    prominent: true,
    options: VIEWS.filter((view) => view.value === 'disagreements' || rows.some(view.holds)),
    valuesOf: (row) => views.get(row) ?? [],
  };
}

export function lackingFacet(columns: Column[]): Facet<Row> {
  return {
    key: 'lacking',
    label: 'Not passed by',
    all: 'Any outcome',
    options: columns.map((column, index) => ({
      value: String(index + 1),
      label: `not passed by ${labelOf(column)}`,
    })),
    valuesOf: ({ cells }) =>
      cells.flatMap((cell, index) =>
        cell && cell.level !== 'open' && cell.outcome !== 'passed' ? [String(index + 1)] : [],
      ),
  };
}

export function pairFacet(columns: Column[]): Facet<Row> {
  const pairs = columns.flatMap((one, left) =>
    columns.slice(0, left).map((other, right) => ({
      left,
      right,
      value: pairKey(left, right),
      label: `${labelOf(other)} ≠ ${labelOf(one)}`,
    })),
  );
  return {
    key: 'between',
    label: 'Disagreement between',
    all: 'Any pair',
    options: pairs,
    valuesOf: ({ cells }) =>
      pairs.filter(({ left, right }) => differ(cells[left], cells[right])).map(({ value }) => value),
  };
}
