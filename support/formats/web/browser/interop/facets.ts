import { BLAMES } from '../../../../results/interop/blame';
import type { ListedCheck, InteropData } from '../../page-data';
import type { Facet } from '../filter';
import { gateFacet } from '../gate';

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

export function pairFacets({ drivers, gate, checks }: InteropData): Facet<ListedCheck>[] {
  const names = drivers.map(({ name }) => name);
  return [
    kindFacet,
    byField('writer', 'Writer', 'written by', names),
    byField('verifier', 'Verifier', 'verified by', names),
    byField('blame', 'Blame', 'blame:', BLAMES),
    gateFacet(gate, checks),
  ];
}
