import { counted, figure } from '../../../base/text/wording';
import type { CheckResult } from '../../../check/result';
import type { Excuse } from '../../../results/gate/baseline';
import { variedText } from '../../../results/repeats';
import type { BreakGroup, ShownGate, GateMarks } from '../page-data';
import { linkTo } from './address';
import { type Child, element, quiet } from './dom';
import type { Facet } from './filter';
import { tag } from './outcome';
import { banner, fold, note } from './shell';

const UNFOLDED_ENTRIES = 6;

function brokenChecks({ kind, count, sample }: BreakGroup): Child {
  const lines = sample.map(({ id, got }) =>
    element('li', {}, element('a', { href: linkTo({ check: id }) }, element('code', {}, id)), quiet(got)),
  );
  const all = element('a', { href: linkTo({ gate: kind }) }, `Show all ${figure(count)}`);
  return [element('ul', {}, lines), count > sample.length && element('p', {}, all)];
}

function staleEntries({ count, sample }: BreakGroup): Child {
  const lines = sample.map(({ id }) => element('li', {}, element('code', {}, id)));
  const rest = count > sample.length && element('p', {}, 'The rest are in the JSON file beside this page.');
  return [
    element('ul', {}, lines.slice(0, UNFOLDED_ENTRIES)),
    count > UNFOLDED_ENTRIES && fold('More', element('ul', {}, lines.slice(UNFOLDED_ENTRIES)), rest),
  ];
}

export function gateBanner(gate: ShownGate | undefined): Child {
  if (!gate) return undefined;
  const excused = gate.excuses.reduce((sum, { count }) => sum + count, 0);
  const known = element('a', { href: linkTo({ gate: 'known' }) }, counted(excused, 'check'));
  const basis = [
    'Judged against ',
    element('code', {}, gate.baseline),
    excused > 0 && [', which excuses ', known],
    '.',
  ];
  return banner(
    gate.holds ? 'good' : 'bad',
    `${gate.holds ? '✓' : '✕'} ${gate.verdict}`,
    gate.caveats.length > 0 && element('p', {}, element('b', {}, gate.caveats.join(' '))),
    gate.baseline && element('p', {}, basis),
    gate.breaks.map((group) => [
      element('h3', {}, group.heading),
      group.kind === 'stale-entry' ? staleEntries(group) : brokenChecks(group),
    ]),
    gate.advice.length > 0 && note(gate.advice.join(' ')),
  );
}

type Marked = GateMarks & Pick<CheckResult, 'varied'>;

export function gateFacet({ breaks }: ShownGate, items: Marked[]): Facet<Marked> {
  const kinds = breaks.filter(({ kind }) => kind !== 'stale-entry');
  return {
    key: 'gate',
    label: 'Gate',
    all: 'Any gate status',
    options: [
      { value: 'breaks', label: 'breaks the gate' },
      ...kinds.map(({ kind }) => ({ value: kind, label: kind.replace('-', ' ') })),
      { value: 'known', label: 'excused by the baseline' },
      ...(items.some(({ added }) => added) ? [{ value: 'new', label: 'new since the baseline' }] : []),
      ...(items.some(({ varied }) => varied) ? [{ value: 'unsteady', label: 'unsteady' }] : []),
    ],
    valuesOf: ({ broke, known, added, varied }) =>
      [broke && 'breaks', broke, known !== undefined && 'known', added && 'new', varied && 'unsteady'].filter(
        (value) => typeof value === 'string',
      ),
  };
}

export const excuseOf = (gate: ShownGate | undefined, { known }: GateMarks): Excuse | undefined =>
  gate?.excuses[known ?? -1];

export function gateTags(gate: ShownGate | undefined, check: Marked): Child {
  const excuse = excuseOf(gate, check);
  return [
    check.broke && tag('bad', check.broke.replace('-', ' ')),
    excuse && tag('none', excuse.kind === 'flaky' ? 'flaky' : 'known'),
    check.added && tag('open', 'new'),
    check.varied && tag('warn', `unsteady: ${variedText(check)}`),
  ];
}
