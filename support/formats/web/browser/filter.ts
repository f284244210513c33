import type { View } from './address';

export interface Facet<Item> {
  /** Its name in the address. */
  key: string;
  /** The label of the choice that filters nothing, as "All roles". */
  all: string;
  label: string;
  options: { value: string; label: string }[];
  valuesOf(item: Item): readonly string[];
  /** Shown as buttons with counts, not as a menu. */
  prominent?: boolean;
}

export interface Filtered<Item> {
  items: Item[];
  /** By prominent facet and option: how many items choosing it would show. The option '' is "all". */
  counts: Map<string, Map<string, number>>;
}

/** An item must hold every word of the search, in any letter case, and match every facet chosen. */
export function createFilter<Item>(
  items: Item[],
  facets: Facet<Item>[],
  textOf: (item: Item) => (string | undefined)[],
): (view: View) => Filtered<Item> {
  let texts: string[] | undefined;

  function search(query: string): Item[] {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) return items;
    const index = (texts ??= items.map((item) => textOf(item).join('\n').toLowerCase()));
    return items.filter((_, at) => words.every((word) => index[at]?.includes(word)));
  }

  function narrow(found: Item[], view: View, except?: Facet<Item>): Item[] {
    return facets.reduce((left, facet) => {
      const value = view[facet.key];
      return value && facet !== except ? left.filter((item) => facet.valuesOf(item).includes(value)) : left;
    }, found);
  }

  function count(among: Item[], facet: Facet<Item>): Map<string, number> {
    const counts = new Map([['', among.length]]);
    for (const item of among) {
      for (const value of facet.valuesOf(item)) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return counts;
  }

  return (view) => {
    const found = search(view.q ?? '');
    const prominent = facets.filter((facet) => facet.prominent);
    return {
      items: narrow(found, view),
      counts: new Map(prominent.map((facet) => [facet.key, count(narrow(found, view, facet), facet)])),
    };
  };
}
