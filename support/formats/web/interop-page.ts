import { groupedBy } from '../../base/collections';
import { seconds } from '../../base/text/wording';
import { isFailure } from '../../check/outcome';
import { pairCauses } from '../../results/interop/causes';
import { pairedChecks } from '../../results/interop/pair-checks';
import type { InteropReport } from '../../results/interop/report';
import { pairTally } from '../../results/interop/tally';
import { shownCauses } from '../summary/causes';
import { withOutput, passedCell, rerunPrefix, interopSummary } from '../summary/interop';
import { renderPage } from './page';
import type { ListedCheck, InteropData } from './page-data';
import { listedCause, withGateMarks, shownGate } from './shown-gate';

const urgency = (check: ListedCheck): number => (check.falsePass ? 0 : 2) + (check.broke ? 0 : 1);

function interopData(report: InteropReport): InteropData {
  const summary = interopSummary(report);
  const all = pairedChecks(report);
  const causes = shownCauses(pairCauses(report, all), all, report.gate);
  const checks = withGateMarks(all, report.gate, causes)
    .filter((check) => isFailure(check) || check.broke)
    .sort((one, other) => urgency(one) - urgency(other));
  const listed = new Set(checks.map(({ checkId }) => checkId));
  const unsupported = all.filter(({ outcome }) => outcome === 'unsupported');
  return {
    kind: 'interop',
    drivers: report.drivers,
    facts: [summary.scope, seconds(summary.wallMs)],
    gate: shownGate(
      summary,
      all.map((check) => withOutput(report, check)),
    ),
    causes: causes.map(listedCause),
    pairs: report.pairs.map(({ checks: ofPair, ...pair }) => ({ ...pair, ...pairTally(ofPair) })),
    checks,
    rows: report.rows.filter(({ id }) => listed.has(id)),
    lacks: groupedBy(unsupported, ({ got }) => got ?? '')
      .map(([reason, group]): [string, number] => [reason, group.length])
      .sort(([, one], [, other]) => other - one),
    rerun: rerunPrefix(report),
    texts: report.texts,
  };
}

export function renderInteropPage(report: InteropReport): string {
  const data = interopData(report);
  const pairs = data.pairs.map(
    (pair) => `${pair.writer} verified by ${pair.verifier}: ${passedCell(pair)} passed`,
  );
  return renderPage({ title: 'Pact interop', data, gist: [data.gate.verdict, ...data.facts, ...pairs] });
}
