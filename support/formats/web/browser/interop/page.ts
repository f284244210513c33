import type { Row } from '../../../../results/interop/report';
import type { ListedCheck, InteropData } from '../../page-data';
import { causeFacets, causeList } from '../causes';
import { checkFacts, checkName, expectedAndGot, sideBySide, textBlock } from '../check-detail';
import { checkFacets } from '../check-facets';
import { type Child, element } from '../dom';
import { explorer } from '../explorer';
import { gateTags, excuseOf, gateBanner } from '../gate';
import { outcomeMark, tag } from '../outcome';
import { masthead } from '../shell';
import { pairFacets } from './facets';
import { falsePassBanner, faultGrid, pairGrid } from './overview';

type Item = ListedCheck & Pick<Row, 'spec' | 'role' | 'area'> & { row: Row };

function summaryOf({ gate }: InteropData, item: Item): Child {
  const { blame } = item;
  return [
    outcomeMark(item),
    checkName(item.row),
    element('span.between', {}, `${item.writer} → ${item.verifier}`),
    blame && (blame === 'unsettled' ? tag('open', blame) : tag('warn', `${blame}'s fault`)),
    gateTags(gate, item),
    element('span.level', {}, item.level),
  ];
}

function detailOf(data: InteropData, item: Item): Child {
  const text = (index?: number): string | undefined => data.texts[index ?? -1];
  const { row, blame, outcome, expected, got } = item;
  const atFault = blame === 'writer' || blame === 'verifier' ? `At fault: the ${blame}` : 'Unsettled';
  return [
    expectedAndGot({ outcome, expected, got }),
    textBlock(atFault, item.why, 'prose'),
    textBlock("How the writer's pact differs from the suite's", item.differences?.join('\n'), 'prose.warn'),
    sideBySide(textBlock('The written pact', text(item.pact)), textBlock("The suite's pact", text(row.pact))),
    textBlock('The two files, compared as JSON', text(item.spelling), 'prose'),
    checkFacts(row, [['Baseline', excuseOf(data.gate, item)?.reason]], item.id),
    textBlock('Scenario', text(row.steps)),
    sideBySide(textBlock('Sent', text(item.sent), 'prose'), textBlock('Output', text(item.output), 'prose')),
    textBlock('Run it again', `${data.rerun} ${row.id}`, 'prose'),
  ];
}

export function interopPage(data: InteropData): Child {
  const rows = new Map(data.rows.map((row) => [row.id, row]));
  const items = data.checks.map((check): Item => {
    const row = rows.get(check.checkId) as Row;
    return { ...check, spec: row.spec, role: row.role, area: row.area, row };
  });
  return [
    masthead('Pact interop', 'Written by each, verified by each', data.facts),
    falsePassBanner(data),
    gateBanner(data.gate),
    causeList(data.causes),
    pairGrid(data),
    faultGrid(data),
    explorer<Item>({
      items,
      facets: [...pairFacets(data), ...checkFacets(items), ...causeFacets(data.causes)],
      idOf: ({ id }) => id,
      textOf: (item) => [
        item.id,
        item.row.title,
        item.area,
        item.got,
        data.texts[item.output ?? -1],
        excuseOf(data.gate, item)?.reason,
        ...(item.differences ?? []),
      ],
      summaryOf: (item) => summaryOf(data, item),
      detailOf: (item) => detailOf(data, item),
    }),
  ];
}
