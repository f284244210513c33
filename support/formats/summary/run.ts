// The summary of `run` and `merge`.
import { counted, clipped } from '../../base/text/wording';
import { sampleOf } from '../../check/id';
import {
  type BreakKind,
  partOf,
  type GatedReport,
  implementationOf,
  type Report,
} from '../../results/report';
import { rerunCommand } from '../../results/rerun';
import { type Tally, scoresBySpec, percent } from '../../results/score';
import { breakSections, knownSection, gateAdvice } from './gate';
import type { TableSection, Summary, Entry } from './summary';

const MOST_EXPLAINED: Partial<Record<BreakKind, number>> = { 'new-failure': 20, 'newly-unsupported': 3 };

export function scopeOf(report: Report): string {
  const part = partOf(report);
  const checks = counted(report.checks.length, 'check');
  return `${checks}${part ? ` (${part})` : ''} of pact-conformance ${clipped(report.suite.version, 50)}`;
}

function scoreTable(report: Report): TableSection {
  const fraction = ({ passed, total }: Tally): string => (total > 0 ? `${passed}/${total}` : '-');
  return {
    head: ['Spec', 'Must', 'Score', 'Should', 'Unsupported', 'Known failures', 'Other failures'],
    rows: scoresBySpec(report).map(([spec, score]) => [
      ...[spec, fraction(score.must), percent(score.must), fraction(score.should)],
      ...[score.unsupported, score.knownFailures, score.failures - score.knownFailures].map(String),
    ]),
  };
}

export function runSummary(report: GatedReport): Summary {
  const { gate, checks } = report;
  const explain = (kind: BreakKind, ids: string[]): Entry[] =>
    sampleOf(checks, ids, MOST_EXPLAINED[kind] ?? 0).map(({ id, level, outcome, expected, got, source }) => ({
      id,
      text: `(${level}, ${outcome})`,
      facts: Object.entries({ expected, got, source }),
      rerun: rerunCommand(report, id),
    }));
  return {
    subject: implementationOf(report),
    scope: scopeOf(report),
    wallMs: report.timing.wallMs,
    sections: [scoreTable(report), ...breakSections(gate, explain), knownSection(gate)],
    gate,
    advice: gateAdvice(gate, checks, report.suite.version, 'baseline.toml'),
  };
}
