import type { BreakGroup, ReportData } from '../report-view';
import { counted, figure } from '../../../base/text/wording';
import { linkTo } from './address';
import { type Child, element, quiet } from './dom';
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
  const rest = count > sample.length && element('p', {}, 'The rest are in report.json.');
  return [
    element('ul', {}, lines.slice(0, UNFOLDED_ENTRIES)),
    count > UNFOLDED_ENTRIES && fold('More', element('ul', {}, lines.slice(UNFOLDED_ENTRIES)), rest),
  ];
}

export function gateBanner({ gate, checks }: ReportData): Child {
  if (!gate) return undefined;
  const excused = checks.filter((check) => check.known !== undefined).length;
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
    gate.baseline && element('p', {}, basis),
    gate.breaks.map((group) => [
      element('h3', {}, group.heading),
      group.kind === 'stale-entry' ? staleEntries(group) : brokenChecks(group),
    ]),
    gate.advice.length > 0 && note(gate.advice.join(' ')),
  );
}
