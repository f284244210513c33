import type { ReportData, ShownCheck } from '../../report-view';
import { counted } from '../../../../base/text/wording';
import { checkDetail, checkName } from '../check-detail';
import { checkFacets } from '../check-facets';
import { type Child, element, quiet } from '../dom';
import { explorer } from '../explorer';
import type { Facet } from '../filter';
import { gateBanner } from '../gate-banner';
import { OUTCOME_LOOKS, outcomeMark, tag } from '../outcome';
import { reportScores } from './scores';
import { masthead, pageData, showPage } from '../shell';

const data = pageData() as ReportData;
const OUTCOME_ORDER = Object.keys(OUTCOME_LOOKS);

const excuseOf = ({ known }: ShownCheck): ReportData['excuses'][number] | undefined =>
  known === undefined ? undefined : data.excuses[known];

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

const gateFacet: Facet<ShownCheck> = {
  key: 'gate',
  label: 'Gate',
  all: 'Any gate status',
  options: [
    { value: 'breaks', label: 'breaks the gate' },
    ...(data.gate?.breaks ?? [])
      .filter(({ kind }) => kind !== 'stale-entry')
      .map(({ kind }) => ({ value: kind, label: kind.replace('-', ' ') })),
    { value: 'known', label: 'excused by the baseline' },
  ],
  valuesOf: ({ broke, known }) => (broke ? ['breaks', broke] : known === undefined ? [] : ['known']),
};

function summaryOf(check: ShownCheck): Child {
  const excuse = excuseOf(check);
  return [
    outcomeMark(check),
    checkName(check),
    check.broke && tag('bad', check.broke.replace('-', ' ')),
    excuse && tag('none', excuse.kind === 'flaky' ? 'flaky' : 'known'),
    element('span.level', {}, check.level),
  ];
}

const { implementation, run } = data;
showPage(
  masthead(
    'Pact conformance',
    [implementation.name, ' ', quiet(implementation.version)],
    [
      `engine ${implementation.engine}`,
      `${counted(data.checks.length, 'check')} in ${(data.timing.wallMs / 1000).toFixed(1)} s`,
      `suite ${data.suite.version}`,
      run?.specCases && 'with the official cases',
      run?.filtered && 'a filtered run: scores cover only what ran',
      run?.shard && `shard ${run.shard.index} of ${run.shard.total}`,
    ],
  ),
  gateBanner(data),
  reportScores(data),
  explorer({
    items: data.checks.toSorted((left, right) => urgency(left) - urgency(right)),
    facets: [outcomeFacet, ...checkFacets(data.checks), ...(data.gate ? [gateFacet] : [])],
    idOf: ({ id }) => id,
    textOf: (check) => [
      check.id,
      check.title,
      check.area,
      check.answer,
      check.expected,
      check.got,
      excuseOf(check)?.reason,
    ],
    summaryOf,
    detailOf: (check) => checkDetail(check, [['Baseline', excuseOf(check)?.reason]]),
  }),
);
