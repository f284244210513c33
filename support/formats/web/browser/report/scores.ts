import { figure } from '../../../../base/text/wording';
import { percent } from '../../../../results/score';
import type { VersionScore, ReportData, ScoreLine } from '../../page-data';
import { linkTo } from '../address';
import { element } from '../dom';
import { grid, scoreBar, scoreCell } from '../grid';
import { fold, note, section } from '../shell';

function versionCard({ spec, must, should }: VersionScore): HTMLElement {
  return element(
    'a.card',
    { href: linkTo({ spec }) },
    element('h3.eyebrow', {}, spec),
    element('strong', {}, percent(must)),
    scoreBar(must),
    element('p', {}, `${figure(must.passed)} of ${figure(must.total)} must`),
    must.unsupported > 0 && element('p.quiet', {}, `${figure(must.unsupported)} unsupported`),
    should.total > 0 && element('p.quiet', {}, `${figure(should.passed)} of ${figure(should.total)} should`),
  );
}

export function reportScores({ versions, roles, areas }: ReportData): HTMLElement {
  const specs = versions.map(({ spec }) => spec);
  const breakdown = (corner: string, key: string, rows: ScoreLine[]): HTMLElement =>
    grid(
      corner,
      specs.map((spec) => spec.toUpperCase()),
      rows.map(({ name, must }) => ({
        heading: name,
        cells: must.map((tally, index) =>
          scoreCell(tally, { spec: specs[index], [key]: name, level: 'must' }),
        ),
      })),
    );
  return section(
    'Scores',
    element('div.cards', {}, versions.map(versionCard)),
    element('div.fold', {}, breakdown('Role', 'role', roles)),
    note(
      'A score is passed must checks over all must checks. In a bar, passes are solid, failures hatched and unsupported checks pale.',
    ),
    areas.length > 0 && fold(`By area (${figure(areas.length)})`, breakdown('Area', 'area', areas)),
  );
}
