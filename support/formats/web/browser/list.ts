import { counted, figure } from '../../../base/text/wording';
import { button, type Child, element, fill } from './dom';

/** Only one page of rows is ever in the document, and a row's detail is made when it first opens. */
const PAGE_SIZE = 100;
const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

export interface Rows<Item> {
  /** Unique among the items: it is the `check` of a link. */
  idOf(item: Item): string;
  summaryOf(item: Item): Child;
  detailOf(item: Item): Child;
  /** Column headings, kept in view above the rows. */
  head?: Child;
}

export interface List<Item> {
  element: HTMLElement;
  show(items: Item[]): void;
  /** Turns to the page that holds the row, opens it and moves to it. False when there is no such row. */
  reveal(id: string): boolean;
}

function moveByKey(event: KeyboardEvent): void {
  const { target } = event;
  if (!(target instanceof HTMLElement) || event.ctrlKey || event.metaKey || event.altKey) return;
  const row = target.closest<HTMLDetailsElement>('.row');
  const step = STEPS[event.key];
  if (row && event.key === 'Escape') {
    row.open = false;
    row.querySelector('summary')?.focus();
  } else if (row && step && target.parentElement === row) {
    event.preventDefault();
    (step > 0 ? row.nextElementSibling : row.previousElementSibling)?.querySelector('summary')?.focus();
  }
}

export function list<Item>(rows: Rows<Item>, toggled: (id: string, open: boolean) => void): List<Item> {
  let items: Item[] = [];
  let first = 0;
  const body = element('div');
  const status = element('p', { role: 'status' });
  const previous = button('Previous', () => turn(-PAGE_SIZE));
  const next = button('Next', () => turn(PAGE_SIZE));
  const keys = element('p', {}, '↑ ↓ move, Enter opens, Esc closes, / searches');
  body.addEventListener('keydown', moveByKey);

  function rowOf(item: Item): HTMLElement {
    const row = element('details.row', {}, element('summary', {}, rows.summaryOf(item)));
    row.addEventListener('toggle', () => {
      if (row.children.length === 1) row.append(element('div.detail', {}, rows.detailOf(item)));
      if (row.isConnected) toggled(rows.idOf(item), row.open);
    });
    return row;
  }

  function draw(start: number): void {
    first = start;
    const page = items.slice(first, first + PAGE_SIZE);
    const paged = items.length > PAGE_SIZE;
    fill(body, page.length > 0 ? page.map(rowOf) : element('p.empty', {}, 'No check matches.'));
    fill(
      status,
      paged && `${figure(first + 1)}–${figure(first + page.length)} of `,
      counted(items.length, 'check'),
    );
    previous.hidden = next.hidden = !paged;
    previous.disabled = first === 0;
    next.disabled = first + PAGE_SIZE >= items.length;
  }

  function moveTo(row: Element | null | undefined): void {
    row?.querySelector('summary')?.focus({ preventScroll: true });
    row?.scrollIntoView();
  }

  function turn(by: number): void {
    draw(first + by);
    moveTo(body.firstElementChild);
  }

  return {
    element: element(
      'div',
      {},
      element('div.pager', {}, status),
      element('div.card', {}, rows.head && element('div.list-head', {}, rows.head), body),
      element('div.pager', {}, keys, previous, next),
    ),
    show(shown) {
      items = shown;
      draw(0);
    },
    reveal(id) {
      const index = items.findIndex((item) => rows.idOf(item) === id);
      if (index < 0) return false;
      draw(index - (index % PAGE_SIZE));
      const row = body.children[index - first];
      row?.setAttribute('open', '');
      moveTo(row);
      return true;
    },
  };
}
