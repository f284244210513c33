import { labelOf, type Matrix } from '../../results/matrix/matrix';
import { scoreWithCounts } from '../../results/score';
import { findingsOf } from '../matrix';
import { renderPage } from './page';

export function renderMatrixPage(matrix: Matrix): string {
  const scores = matrix.columns.map((column, index) => {
    const versions = matrix.versions.map(({ name, cells }) => {
      const cell = cells[index];
      return `${name} ${cell ? scoreWithCounts(cell.must) : 'not run'}`;
    });
    return `${labelOf(column)}: ${versions.join(', ')}`;
  });
  return renderPage({
    title: 'Pact conformance matrix',
    data: { kind: 'matrix', ...matrix },
    gist: [...scores, ...findingsOf(matrix), ...matrix.caveats],
  });
}
