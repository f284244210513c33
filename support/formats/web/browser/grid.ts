import { figure } from '../../../base/text/wording';
import { countsText, isUnsupported, scoreText, type Tally } from '../../../results/score';
import { linkTo, type View } from './address';
import { type Child, element } from './dom';

export interface GridRow {
  heading: Child;
  cells: Child[];
}

/** A table with a heading on each row and column. `corner` heads the row headings. */
export function grid(corner: string, columns: Child[], rows: GridRow[]): HTMLElement {
  const head = [corner, ...columns].map((column) => element('th', { scope: 'col' }, column));
  const body = rows.map(({ heading, cells }) => {
    const data = cells.map((cell) => element('td', {}, cell));
    return element('tr', {}, element('th', { scope: 'row' }, heading), data);
  });
  const table = element(
    'table',
    {},
    element('thead', {}, element('tr', {}, head)),
    element('tbody', {}, body),
  );
  return element('div.grid.card', {}, table);
}

/** What is met is solid, what failed is hatched, and what is unsupported is pale. */
export function scoreBar({ met, failed, unsupported }: Tally): HTMLElement {
  const shares = { good: met, bad: failed, none: unsupported };
  const parts = Object.entries(shares).map(([tone, share]) => {
    const part = element(`span.${tone}`);
    part.style.flexGrow = String(share);
    return share > 0 && part;
  });
  return element('span.bar', { 'aria-hidden': 'true' }, parts);
}

/** A score that links to the checks behind it. */
export function scoreCell(tally: Tally, view: View, word?: string): HTMLElement {
  const { met, failed, unsupported, total } = tally;
  if (total === 0) return element('span.quiet', { title: 'No checks to score' }, '–');
  const title = countsText(tally, word);
  const score = element(
    'span.score',
    {},
    element(isUnsupported(tally) ? 'span.quiet' : 'b', {}, scoreText(tally)),
    ' ',
    element('small.quiet', {}, `${figure(met)}/${figure(total)}`),
  );
  const rest = Object.entries({ failed, unsupported }).flatMap(([what, count]) =>
    count > 0 ? `${figure(count)} ${what}` : [],
  );
  const below = element(
    'small.quiet',
    {},
    isUnsupported(tally) || rest.length === 0 ? '\u00a0' : rest.join(', '),
  );
  return element('a', { href: linkTo(view), title }, score, below, scoreBar(tally));
}
