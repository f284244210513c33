// The words and figures in which every format tells of a run.
import type { CheckResult } from '../../check/result';
import { byScenario } from '../../check/id';
import type { BreakKind, Gate, Report } from '../../results/report';
import { isFailure, percentOf, scoresBySpec, type Tally } from '../../results/score';

export const BREAKS: Record<BreakKind, { heading: string; one: string; many: string }> = {
  'new-failure': { heading: 'New failures', one: 'new failure', many: 'new failures' },
  'newly-unsupported': {
    heading: 'Unsupported, and not in the baseline',
    one: 'newly unsupported check',
    many: 'newly unsupported checks',
  },
  'now-passes': {
    heading: 'Known failures that now pass',
    one: 'known failure that now passes',
    many: 'known failures that now pass',
  },
  'now-runs': {
    heading: 'Unsupported in the baseline, but ran',
    one: 'unsupported check that now runs',
    many: 'unsupported checks that now run',
  },
  'stale-entry': {
    heading: 'Baseline entries that match no check',
    one: 'stale entry',
    many: 'stale entries',
  },
};

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function clipped(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit).replace(/\p{Cs}$/u, '')}…` : text;
}

export function implementationOf({ implementation: { name, version, engine } }: Report): string {
  return clipped(`${name} ${version} (${engine})`, 200);
}

/** Why the scores are not of the whole suite, if they are not. */
export function partOf({ run }: Report): string | undefined {
  if (run?.shard && run.shard.total > 1) return `shard ${run.shard.index}/${run.shard.total}`;
  return run?.filtered ? 'filtered' : undefined;
}

export function scopeOf(report: Report): string {
  const part = partOf(report);
  const checks = counted(report.checks.length, 'check');
  return `${checks}${part ? ` (${part})` : ''} of pact-conformance ${clipped(report.suite.version, 50)}`;
}

export const SCORE_HEAD = [
  'Spec',
  'Must',
  'Score',
  'Should',
  'Unsupported',
  'Known failures',
  'Other failures',
];

export function scoreRows(report: Report): string[][] {
  const fraction = ({ passed, total }: Tally): string => (total > 0 ? `${passed}/${total}` : '-');
  return scoresBySpec(report).map(([spec, score]) => [
    spec,
    fraction(score.must),
    score.must.total > 0 ? `${percentOf(score.must).toFixed(1)}%` : '-',
    fraction(score.should),
    ...[score.unsupported, score.knownFailures, score.failures - score.knownFailures].map(String),
  ]);
}

/** The ids of each kind of break that occurred, the gravest kind first. */
export function breaksByKind(gate: Gate | undefined): [BreakKind, string[]][] {
  return (Object.keys(BREAKS) as BreakKind[]).flatMap((kind): [BreakKind, string[]][] => {
    const ids = gate?.breaks.filter((each) => each.kind === kind).map((each) => each.id) ?? [];
    return ids.length > 0 ? [[kind, ids]] : [];
  });
}

/** Up to `limit` of these checks, taken from each scenario in turn, so that one fault cannot crowd out another. */
export function sampleOf(report: Report, ids: readonly string[], limit: number): CheckResult[] {
  const wanted = new Set(ids);
  const scenarios = byScenario(report.checks.filter((check) => wanted.has(check.id)));
  return scenarios
    .flatMap(([, checks], place) => checks.map((check, turn) => ({ check, place, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, limit)
    .sort((a, b) => a.place - b.place)
    .map(({ check }) => check);
}

export function verdictOf(gate: Gate): string {
  if (gate.holds) return 'The gate holds.';
  const counts = breaksByKind(gate).map(([kind, ids]) =>
    counted(ids.length, BREAKS[kind].one, BREAKS[kind].many),
  );
  return `The gate is broken: ${counts.join(', ')}.`;
}

/** What else the reader should know, and what to do next. */
export function adviceOn(report: Report, gate: Gate): string[] {
  const advice: string[] = [];
  const errors = report.checks.filter((check) => check.level === 'open' && check.outcome === 'error');
  if (errors[0]) {
    advice.push(
      `${counted(errors.length, 'open check')} ended in an error, which is not scored: see ${errors[0].id}.`,
    );
  }
  if (gate.baseline === undefined) {
    const ungated = report.checks.filter((check) => check.level === 'should' && isFailure(check)).length;
    advice.push(
      `With no baseline, only "must" checks are gated${ungated ? `; ${counted(ungated, '"should" check')} failed` : ''}.`,
      'To gate on changes alone, make a baseline: add --baseline baseline.toml --update-baseline.',
    );
  } else if (!gate.holds) {
    const { baselineSuiteVersion: made = report.suite.version } = gate;
    if (made !== report.suite.version) {
      advice.push(
        `The baseline was made with version ${made} of the suite, and this is ${report.suite.version}. ` +
          'To tell new checks from broken ones, compare the reports: pact-conformance diff OLD.json NEW.json.',
      );
    }
    advice.push(`If all this is as it should be, add --update-baseline and review ${gate.baseline}.`);
  }
  return advice;
}
