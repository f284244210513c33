import { counted, seconds } from '../../../../base/text/wording';
import type { ShownCheck, ReportData } from '../../page-data';
import { checkDetail, checkName } from '../check-detail';
import { checkFacets } from '../check-facets';
import { type Child, element, quiet } from '../dom';
import { explorer } from '../explorer';
import type { Facet } from '../filter';
import { gateBanner, gateFacet, excuseOf, gateTags } from '../gate';
import { OUTCOME_LOOKS, outcomeMark } from '../outcome';
import { masthead } from '../shell';
import { reportScores } from './scores';

const OUTCOME_ORDER = Object.keys(OUTCOME_LOOKS);

function urgency({ broke, outcome }: ShownCheck): number {
  return OUTCOME_ORDER.indexOf(outcome) + (broke ? 0 : OUTCOME_ORDER.length);
}

const outcomeFacet: Facet<ShownCheck> = {
  key: 'outcome',
  label: 'Outcome',
  all: 'all',
  prominent: true,
  options: Object.entries(OUTCOME_LOOKS).map(([value, { sign }]) => ({ value, label: `${sign} ${value}` })),
  valuesOf: ({ outcome }) => [outcome],
};

export function reportPage(data: ReportData): Child {
  const { implementation, run, gate } = data;
  return [
    masthead(
      'Pact conformance',
      [implementation.name, ' ', quiet(implementation.version)],
      [
        `engine ${implementation.engine}`,
        `${counted(data.checks.length, 'check')} in ${seconds(data.timing.wallMs)}`,
        `suite ${data.suite.version}`,
        run?.specCases && 'with the official cases',
        run?.filtered && 'a filtered run: scores cover only what ran',
        run?.shard && `shard ${run.shard.index} of ${run.shard.total}`,
      ],
    ),
    gateBanner(gate),
    reportScores(data),
    explorer<ShownCheck>({
      items: data.checks.toSorted((left, right) => urgency(left) - urgency(right)),
      facets: [outcomeFacet, ...checkFacets(data.checks), ...(gate ? [gateFacet(gate)] : [])],
      idOf: ({ id }) => id,
      textOf: (check) => [
        check.id,
        check.title,
        check.area,
        check.answer,
        check.expected,
        check.got,
        excuseOf(gate, check)?.reason,
      ],
      summaryOf: (check) => [
        outcomeMark(check),
        checkName(check),
        gateTags(gate, check),
        element('span.level', {}, check.level),
      ],
      detailOf: (check) => checkDetail(check, [['Baseline', excuseOf(gate, check)?.reason]]),
    }),
  ];
}
