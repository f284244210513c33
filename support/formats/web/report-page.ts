import { groupedBy } from '../../base/collections';
import type { CheckResult } from '../../check/result';
import type { Report } from '../../results/report';
import { rerunCommand } from '../../results/rerun';
import { scoresBySpec, tallyOf, percent } from '../../results/score';
import { runSummary } from '../summary/run';
import { renderPage } from './page';
import type { ReportData, ScoreLine } from './page-data';
import { shownGate, withGateMarks } from './shown-gate';

const groupBy = (checks: CheckResult[], field: 'spec' | 'role' | 'area'): Map<string, CheckResult[]> =>
  new Map(groupedBy(checks, (check) => check[field] ?? '').filter(([key]) => key));

function reportData(report: Report): ReportData {
  const { suite, implementation, timing, run, gate, checks } = report;
  const versions = scoresBySpec(report).map(([spec, { must, should }]) => ({ spec, must, should }));
  const scoreLines = (field: 'role' | 'area'): ScoreLine[] =>
    [...groupBy(checks, field)].map(([name, group]) => {
      const bySpec = groupBy(group, 'spec');
      return { name, must: versions.map(({ spec }) => tallyOf(bySpec.get(spec) ?? [], 'must')) };
    });
  return {
    kind: 'report',
    ...{ suite, implementation, timing, run, versions },
    gate: gate && shownGate(runSummary({ ...report, gate }), checks),
    roles: scoreLines('role'),
    areas: scoreLines('area'),
    checks: withGateMarks(checks, gate).map((check) =>
      check.outcome === 'passed' && !check.broke
        ? check
        : { ...check, rerun: rerunCommand(report, check.id) },
    ),
  };
}

export function renderReportPage(report: Report): string {
  const data = reportData(report);
  const { name, version } = report.implementation;
  const scores = data.versions.map(
    ({ spec, must }) => `${spec}: ${percent(must)} (${must.passed} of ${must.total} must checks)`,
  );
  const gist = [...(data.gate ? [data.gate.verdict] : []), ...scores];
  return renderPage({ title: `${name} ${version}: Pact conformance`, data, gist });
}
