import { figure } from '../../../base/text/wording';
import type { View } from './address';
import { button, element, fill, quiet } from './dom';
import type { Facet, Filtered } from './filter';

type Choose = (change: View) => void;

export interface Control<Item> {
  element: HTMLElement;
  show(view: View, counts: Filtered<Item>['counts']): void;
}

const choicesOf = <Item>(facet: Facet<Item>): Facet<Item>['options'] => [
  { value: '', label: facet.all },
  ...facet.options,
];

function searchBox<Item>(choose: Choose): Control<Item> {
  const input = element('input', {
    type: 'search',
    placeholder: 'Search ids, titles and failures  ( / )',
    'aria-label': 'Search',
    spellcheck: 'false',
  });
  input.addEventListener('input', () => choose({ q: input.value }));
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target === input) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  return {
    element: input,
    show(view) {
      if (input.value !== (view.q ?? '')) input.value = view.q ?? '';
    },
  };
}

function menu<Item>(facet: Facet<Item>, choose: Choose): Control<Item> {
  const options = choicesOf(facet).map(({ value, label }) => element('option', { value }, label));
  const select = element('select', { 'aria-label': facet.label }, options);
  select.addEventListener('change', () => choose({ [facet.key]: select.value }));
  return {
    element: select,
    show(view) {
      select.value = view[facet.key] ?? '';
      select.classList.toggle('chosen', Boolean(view[facet.key]));
    },
  };
}

function chips<Item>(facet: Facet<Item>, choose: Choose): Control<Item> {
  const choices = choicesOf(facet).map(({ value, label }) => {
    const count = quiet();
    return { value, count, chip: button([label, ' ', count], () => choose({ [facet.key]: value })) };
  });
  const buttons = choices.map(({ chip }) => chip);
  return {
    element: element('div.chips', { role: 'group', 'aria-label': facet.label }, buttons),
    show(view, counts) {
      for (const { value, count, chip } of choices) {
        chip.setAttribute('aria-pressed', String(value === (view[facet.key] ?? '')));
        fill(count, figure(counts.get(facet.key)?.get(value) ?? 0));
      }
    },
  };
}

export function filterBar<Item>(facets: Facet<Item>[], choose: Choose): Control<Item> {
  const controls = [
    ...facets.filter((facet) => facet.prominent).map((facet) => chips(facet, choose)),
    searchBox<Item>(choose),
    ...facets.filter((facet) => !facet.prominent).map((facet) => menu(facet, choose)),
  ];
  const keys = ['q', ...facets.map((facet) => facet.key)];
  const clear = button('Clear', () => choose(Object.fromEntries(keys.map((key) => [key, '']))));
  const elements = controls.map((control) => control.element);
  return {
    element: element('div.filters', { role: 'search' }, elements, clear),
    show: (view, counts) => controls.forEach((control) => control.show(view, counts)),
  };
}
