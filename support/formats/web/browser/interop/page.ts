import { checkFacts, checkName, expectedAndGot, sideBySide, textBlock } from '../check-detail';
import { checkFacets } from '../check-facets';
import { type Child, element } from '../dom';
import { explorer } from '../explorer';
import { mark, outcomeMark, tag } from '../outcome';
import { masthead, pageData, showPage } from '../shell';
import type { Row } from '../../../../results/interop/report';
import type { InteropView, ListedCheck } from '../../interop-view';
import { pairFacets } from './facets';
import { falsePassBanner, faultGrid, gateBanner, pairGrid } from './overview';

type Item = ListedCheck & Pick<Row, 'spec' | 'role' | 'area'> & { row: Row };

const view = pageData() as InteropView;
const rows = new Map(view.rows.map((row) => [row.id, row]));
const items = view.checks.map((check): Item => {
  const row = rows.get(check.checkId) as Row;
  return { ...check, spec: row.spec, role: row.role, area: row.area, row };
});

const text = (index?: number): string | undefined => view.texts[index ?? -1];
const reasonOf = ({ known }: Item): string | undefined => view.reasons[known ?? -1];

function summaryOf(item: Item): Child {
  const { blame, broke, known } = item;
  return [
    item.falsePass ? mark('bad', '‼', 'false pass') : outcomeMark(item),
    checkName(item.row),
    element('span.between', {}, `${item.writer} → ${item.verifier}`),
    blame && (blame === 'unsettled' ? tag('open', blame) : tag('warn', `${blame}'s fault`)),
    broke && tag('bad', broke.replace('-', ' ')),
    known !== undefined && tag('none', 'known'),
    element('span.level', {}, item.level),
  ];
}

function detailOf(item: Item): Child {
  const { row, blame, outcome, expected, got } = item;
  const culprit = blame === 'writer' || blame === 'verifier' ? `At fault: the ${blame}` : 'Unsettled';
  return [
    expectedAndGot({ outcome, expected, got }),
    textBlock(culprit, item.why, 'prose'),
    textBlock("How the writer's pact differs from the suite's", item.differences?.join('\n'), 'prose.warn'),
    sideBySide(textBlock('The written pact', text(item.pact)), textBlock("The suite's pact", text(row.pact))),
    textBlock('The two files, compared as JSON', text(item.spelling), 'prose'),
    checkFacts(row, [['Baseline', reasonOf(item)]], item.id),
    textBlock('Scenario', text(row.steps)),
    sideBySide(textBlock('Sent', text(item.sent), 'prose'), textBlock('Output', text(item.output), 'prose')),
    textBlock('Run it again', `${view.rerun} ${row.id}`, 'prose'),
  ];
}

showPage(
  masthead('Pact interop', 'Written by each, verified by each', view.facts),
  falsePassBanner(view),
  gateBanner(view),
  pairGrid(view),
  faultGrid(view),
  explorer<Item>({
    items,
    facets: [...pairFacets(view), ...checkFacets(items)],
    idOf: ({ id }) => id,
    textOf: (item) => [
      item.id,
      item.row.title,
      item.area,
      item.got,
      reasonOf(item),
      ...(item.differences ?? []),
    ],
    summaryOf,
    detailOf,
  }),
);
