import { join } from 'node:path';
import { renderPage } from './page';
import { percent } from '../../base/text/wording';
import { labelOf, type Matrix } from '../../results/matrix/matrix';
import { findingsOf } from '../matrix';

const STYLES = `
.cells { display: flex; gap: 8px; flex: 0 1 auto; min-width: 0; max-width: 66%; }
.row > summary { align-items: center; }
.cells > * { flex: 0 1 108px; width: 108px; min-width: 0; }
.cells small { display: block; font-weight: 400; font-size: 11.5px; }
.row .cells small { width: 1px; height: 1px; margin-top: -1px; overflow: hidden; opacity: 0; }
.row .cells .mark { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.grid thead b, .list-head b { color: var(--ink); font-size: 13px; }
.side { padding: 10px 12px; gap: 6px; }
.side > h3 { display: flex; justify-content: space-between; gap: 12px; }
.side .fold { margin: 0; }
.side .fold > summary { font-size: 13px; font-weight: 400; color: var(--link); }
.caveats { padding: 10px 16px; }
@media (max-width: 720px) {
  .cells { flex-wrap: wrap; flex-basis: 100%; max-width: none; gap: 2px 8px; }
  .row .cells small { width: auto; height: auto; opacity: 1; color: var(--quiet); }
  .grid thead b { font-size: 12px; }
  .row .level { display: none; }
}
`;

export function renderMatrixPage(matrix: Matrix): string {
  const scores = matrix.columns.map((column, index) => {
    const versions = matrix.versions.map(({ name, cells }) => {
      const cell = cells[index];
      return `${name} ${cell ? percent(cell.must) : 'not run'}`;
    });
    return `${labelOf(column)}: ${versions.join(', ')}`;
  });
  return renderPage({
    title: 'Pact conformance matrix',
    entry: join(__dirname, 'browser', 'matrix/page'),
    data: matrix,
    gist: [...scores, ...findingsOf(matrix), ...matrix.caveats],
    styles: STYLES,
  });
}
