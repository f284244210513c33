import type { Facet } from '../filter';
import { BLAMES } from '../../../../results/interop/blame';
import type { InteropView, ListedCheck } from '../../interop-view';

const kindFacet: Facet<ListedCheck> = {
  key: 'kind',
  label: 'Kind',
  all: 'all',
  prominent: true,
  options: [
    { value: 'false-pass', label: '‼ false passes' },
    { value: 'other', label: '✕ other failures' },
  ],
  valuesOf: ({ blame, falsePass }) => (blame ? [falsePass ? 'false-pass' : 'other'] : []),
};

function byField(
  key: 'writer' | 'verifier' | 'blame',
  label: string,
  words: string,
  values: readonly string[],
): Facet<ListedCheck> {
  return {
    key,
    label,
    all: `Any ${key}`,
    options: values.map((value) => ({ value, label: `${words} ${value}` })),
    valuesOf: (check) => [check[key] ?? ''],
  };
}

export function pairFacets({ drivers, gate }: InteropView): Facet<ListedCheck>[] {
  const names = drivers.map(({ name }) => name);
  const breaks = gate.breaks.filter(({ kind }) => kind !== 'stale-entry');
  return [
    kindFacet,
    byField('writer', 'Writer', 'written by', names),
    byField('verifier', 'Verifier', 'verified by', names),
    byField('blame', 'Blame', 'blame:', BLAMES),
    {
      key: 'gate',
      label: 'Gate',
      all: 'Any gate status',
      options: [
        ...breaks.map(({ kind }) => ({ value: kind, label: kind.replace('-', ' ') })),
        { value: 'known', label: 'excused by the baseline' },
      ],
      valuesOf: ({ broke, known }) => (broke ? [broke] : known === undefined ? [] : ['known']),
    },
  ];
}
