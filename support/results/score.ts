import { type Outcome, isFailure } from '../check/outcome';
import type { CheckResult } from '../check/result';
import { SPECS, type Spec } from '../pact/spec';
import type { Report } from './report';

/** The checks of one level. */
export interface Tally {
  passed: number;
  unsupported: number;
  /** Unsupported checks count too, so that declaring less never raises a score. */
  total: number;
}

export interface Score {
  must: Tally;
  should: Tally;
  unsupported: number;
  /** The scored checks that failed or ended in an error, known or not. */
  failures: number;
  /** Those of them that the baseline excuses, flaky ones included. */
  knownFailures: number;
  observed: number;
}

type Scorable = Pick<CheckResult, 'id' | 'level' | 'outcome'>;

/** The baseline's excuse for each check that needed one, by id. */
export function knownChecks(report: Report): Map<string, { kind: 'failure' | 'flaky'; reason: string }> {
  return new Map(report.gate?.known.flatMap(({ ids, ...excuse }) => ids.map((id) => [id, excuse] as const)));
}

export function tallyOf(checks: readonly Scorable[], level: 'must' | 'should'): Tally {
  const outcomes = checks.filter((check) => check.level === level).map(({ outcome }) => outcome);
  const count = (wanted: Outcome): number => outcomes.filter((outcome) => outcome === wanted).length;
  return { passed: count('passed'), unsupported: count('unsupported'), total: outcomes.length };
}

/** `known` holds the ids that the baseline excuses, as `knownChecks` gives them. */
export function scoreOf(checks: readonly Scorable[], known?: { has(id: string): boolean }): Score {
  const count = (test: (check: Scorable) => boolean): number => checks.filter(test).length;
  return {
    must: tallyOf(checks, 'must'),
    should: tallyOf(checks, 'should'),
    unsupported: count((check) => check.outcome === 'unsupported'),
    failures: count(isFailure),
    knownFailures: count((check) => isFailure(check) && known?.has(check.id) === true),
    observed: count((check) => check.outcome === 'observed'),
  };
}

/** The score of each spec version that the report has checks of. */
export function scoresBySpec(report: Report): [Spec, Score][] {
  const known = knownChecks(report);
  return SPECS.flatMap((spec): [Spec, Score][] => {
    const checks = report.checks.filter((check) => check.spec === spec);
    return checks.length > 0 ? [[spec, scoreOf(checks, known)]] : [];
  });
}

/** Rounded down, so that 100% means every check. */
export function percentOf({ passed, total }: Pick<Tally, 'passed' | 'total'>): number {
  return total === 0 ? 0 : Math.floor((passed * 1000) / total) / 10;
}

export const percent = (tally: Tally): string =>
  tally.total === 0 ? '–' : `${percentOf(tally).toFixed(1)}%`;
