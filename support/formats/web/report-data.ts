import type { CheckResult } from '../../check/result';
import { ROLES, SPECS } from '../../pact/spec';
import { adviceOn, BREAKS, breaksByKind, clipped, sampleOf, verdictOf } from '../summary/run';
import { groupedBy } from '../../check/id';
import type { Gate, Report } from '../../results/report';
import { rerunCommand } from '../../results/rerun';
import type { ReportData, ScoreRow, ShownCheck, ShownGate } from './report-view';
import { tallyOf } from '../../results/tally';

const SAMPLED_BREAKS = 6;
const LISTED_STALE_ENTRIES = 500;
const LONGEST_HINT = 200;

const groupBy = (checks: CheckResult[], field: 'spec' | 'role' | 'area'): Map<string, CheckResult[]> =>
  new Map(groupedBy(checks, (check) => check[field] ?? '').filter(([key]) => key));

function shownGate(report: Report, gate: Gate): ShownGate {
  const breaks = breaksByKind(gate).map(([kind, ids]) => ({
    kind,
    heading: BREAKS[kind].heading,
    count: ids.length,
    sample:
      kind === 'stale-entry'
        ? ids.slice(0, LISTED_STALE_ENTRIES).map((id) => ({ id }))
        : sampleOf(report, ids, SAMPLED_BREAKS).map(({ id, got }) => ({
            id,
            got: got && clipped(got, LONGEST_HINT),
          })),
  }));
  const { holds, baseline } = gate;
  return { holds, baseline, verdict: verdictOf(gate), advice: adviceOn(report, gate), breaks };
}

function shownChecks(report: Report): ShownCheck[] {
  const { breaks = [], known = [] } = report.gate ?? {};
  const broken = new Map(
    breaks.filter(({ kind }) => kind !== 'stale-entry').map(({ id, kind }) => [id, kind]),
  );
  const excuses = new Map(known.flatMap(({ ids }, index) => ids.map((id) => [id, index] as const)));
  return report.checks.map((check) => {
    const [broke, excuse] = [broken.get(check.id), excuses.get(check.id)];
    if (check.outcome === 'passed' && !broke && excuse === undefined) return check;
    return { ...check, broke, known: excuse, rerun: rerunCommand(report, check.id) };
  });
}

export function reportData(report: Report): ReportData {
  const { suite, implementation, timing, run, gate } = report;
  const bySpec = groupBy(report.checks, 'spec');
  const specs = SPECS.filter((spec) => bySpec.has(spec));

  function scoreRows(field: 'role' | 'area', order?: readonly string[]): ScoreRow[] {
    const groups = groupBy(report.checks, field);
    return (order ?? [...groups.keys()])
      .filter((name) => groups.has(name))
      .map((name) => {
        const versions = groupBy(groups.get(name) ?? [], 'spec');
        return { name, must: specs.map((spec) => tallyOf(versions.get(spec) ?? [], 'must')) };
      });
  }

  return {
    suite,
    implementation,
    timing,
    run,
    gate: gate && shownGate(report, gate),
    excuses: gate?.known.map(({ kind, reason }) => ({ kind, reason })) ?? [],
    versions: specs.map((spec) => {
      const checks = bySpec.get(spec) ?? [];
      return { spec, must: tallyOf(checks, 'must'), should: tallyOf(checks, 'should') };
    }),
    roles: scoreRows('role', ROLES),
    areas: scoreRows('area'),
    checks: shownChecks(report),
  };
}
