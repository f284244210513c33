import { counted, figure } from '../../../../base/text/wording';
import type { InteropData, ListedCheck } from '../../page-data';
import { linkTo, type View } from '../address';
import { type Child, element, quiet } from '../dom';
import { grid, scoreBar } from '../grid';
import { mark } from '../outcome';
import { banner, fold, note, section } from '../shell';

const falsePassesOf = (count: number): string => counted(count, 'false pass', 'false passes');

const link = (view: View, ...children: Child[]): HTMLElement =>
  element('a', { href: linkTo(view) }, children);

export function falsePassBanner({ checks }: InteropData): Child {
  const count = checks.filter(({ falsePass }) => falsePass).length;
  const meaning = 'The provider broke the contract, and the verifier accepted it. ';
  return (
    count > 0 &&
    banner('bad', falsePassesOf(count), element('p', {}, meaning, link({ kind: 'false-pass' }, 'Show them')))
  );
}

function pairCell(pair: InteropData['pairs'][number]): Child {
  const { writer, verifier, passed, falsePasses, otherFailures, unsupported } = pair;
  const ran = passed + falsePasses + otherFailures;
  if (ran === 0) return quiet('unsupported');
  const title = `Written by ${writer}, verified by ${verifier}; ${figure(unsupported)} unsupported`;
  return element(
    'a.cell',
    { href: linkTo({ writer, verifier }), title },
    falsePasses > 0 && mark('bad', '‼', falsePassesOf(falsePasses)),
    otherFailures > 0 && mark('warn', '✕', `${figure(otherFailures)} failed`),
    passed === ran && mark('good', '✓', 'all passed'),
    element('small.quiet', {}, `${figure(passed)}/${figure(ran)}`),
    scoreBar({ met: passed, failed: ran - passed, unsupported, total: ran + unsupported }),
  );
}

export function pairGrid({ drivers, pairs, lacks }: InteropData): Child {
  const heading = ({ name, implementation }: InteropData['drivers'][number]): Child => [
    element('b', {}, name),
    element('small.quiet', { title: implementation.engine }, implementation.version),
  ];
  const rows = drivers.map((driver) => ({
    heading: heading(driver),
    cells: pairs.filter(({ writer }) => writer === driver.name).map(pairCell),
  }));
  const reasons = lacks.map(([reason, count]) => element('li', {}, element('b', {}, figure(count)), reason));
  const unsupported = lacks.reduce((sum, [, count]) => sum + count, 0);
  return section(
    'Each writer, read by each verifier',
    grid('Writer ↓ Verifier →', drivers.map(heading), rows),
    note(
      'A cell opens its failures. In a bar, passes are solid, failures hatched and unsupported checks pale.',
    ),
    unsupported > 0 && fold(counted(unsupported, 'unsupported check'), element('ul.lacks', {}, reasons)),
  );
}

export function faultGrid({ drivers, checks }: InteropData): Child {
  function cell(view: View, holds: (check: ListedCheck) => boolean): Child {
    const found = checks.filter(holds);
    const falsePasses = found.filter(({ falsePass }) => falsePass).length;
    const among = falsePasses > 0 && quiet(` with ${falsePassesOf(falsePasses)}`);
    return found.length > 0 ? link(view, element('b', {}, figure(found.length)), among) : quiet('–');
  }
  const rows = drivers.map(({ name }) => ({
    heading: name,
    cells: (['writer', 'verifier'] as const).map((side) =>
      cell({ blame: side, [side]: name }, (check) => check.blame === side && check[side] === name),
    ),
  }));
  const unsettled = checks.filter(({ blame }) => blame === 'unsettled').length;
  return (
    checks.some(({ blame }) => blame) &&
    section(
      'Who is at fault',
      grid('Failures', ['As writer', 'As verifier'], rows),
      unsettled > 0 &&
        note(
          'The evidence does not settle ',
          link({ blame: 'unsettled' }, counted(unsettled, 'failure')),
          '.',
        ),
    )
  );
}
