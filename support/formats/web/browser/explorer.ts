import { currentView, rememberView, type View } from './address';
import { element, fill } from './dom';
import { createFilter, type Facet } from './filter';
import { filterBar } from './filter-bar';
import { list, type Rows } from './list';

export interface ExplorerOptions<Item> extends Rows<Item> {
  /** In the order to show. */
  items: Item[];
  facets: Facet<Item>[];
  /** What the search looks through. */
  textOf(item: Item): (string | undefined)[];
}

/** The filter bar and the list, kept in step with the address. It scrolls in a microtask, so attach it before any await. */
export function explorer<Item>(options: ExplorerOptions<Item>): HTMLElement {
  let view: View = {};
  const filter = createFilter(options.items, options.facets, options.textOf);
  const bar = filterBar(options.facets, (change) => {
    show({ ...view, ...change, check: undefined });
    rememberView(view);
  });
  const rows = list(options, (id, open) => {
    if (open || view.check === id) rememberView((view = { ...view, check: open ? id : undefined }));
  });
  const missing = element('p.banner.warn', { role: 'alert' });
  const heading = element('h2', { tabindex: '-1' }, 'Checks');
  const whole = element('section.explorer', {}, heading, bar.element, missing, rows.element);

  function show(next: View): void {
    view = next;
    const { items, counts } = filter(view);
    bar.show(view, counts);
    rows.show(items);
    missing.hidden = true;
  }

  function follow(): void {
    show(currentView());
    const { check } = view;
    if (check) {
      if (rows.reveal(check)) return;
      // A link to a check wins over filters that would hide it.
      show({ check });
      if (rows.reveal(check)) return;
      fill(missing, `This page has no check ${check}.`);
      missing.hidden = false;
    }
    if (!location.hash) return;
    heading.focus({ preventScroll: true });
    whole.scrollIntoView();
  }

  window.addEventListener('hashchange', follow);
  document.addEventListener('click', ({ target }) => {
    // A link to the view that is already shown fires no hashchange.
    if (target instanceof Element && target.closest('a')?.href === location.href) follow();
  });
  queueMicrotask(follow);
  return whole;
}
