import { counted } from '../../../base/text/wording';
import type { GateMarks, ListedCause } from '../page-data';
import { linkTo } from './address';
import { type Child, element, quiet } from './dom';
import type { Facet } from './filter';
import { tag } from './outcome';
import { fold, section } from './shell';

const UNFOLDED_OF_EACH_KIND = 5;

export function causeList(causes: ListedCause[]): Child {
  const lines = causes.map(({ summary, count, example, falsePass }, index) => ({
    falsePass,
    line: element(
      'li',
      {},
      falsePass && tag('bad', 'false pass'),
      element('a', { href: linkTo({ cause: String(index + 1) }) }, summary),
      quiet(count),
      element('a.quiet', { href: linkTo({ check: example }) }, element('code', {}, example)),
    ),
  }));
  const kinds = [true, false].map((kind) =>
    lines.filter(({ falsePass }) => falsePass === kind).map(({ line }) => line),
  );
  const rest = kinds.flatMap((ofKind) => ofKind.slice(UNFOLDED_OF_EACH_KIND));
  return (
    causes.length > 0 &&
    section(
      counted(causes.length, 'cause'),
      element(
        'ul.causes.card',
        {},
        kinds.flatMap((ofKind) => ofKind.slice(0, UNFOLDED_OF_EACH_KIND)),
      ),
      rest.length > 0 && fold(`${rest.length} more`, element('ul.causes.card', {}, rest)),
    )
  );
}

export function causeFacets(causes: ListedCause[]): Facet<GateMarks>[] {
  const facet: Facet<GateMarks> = {
    key: 'cause',
    label: 'Cause',
    all: 'Any cause',
    options: causes.map(({ summary }, index) => ({ value: String(index + 1), label: summary })),
    valuesOf: ({ cause }) => (cause === undefined ? [] : [String(cause + 1)]),
  };
  return causes.length > 0 ? [facet] : [];
}
