// What the report's page is given.
import type { CheckResult } from '../../check/result';
import type { Spec } from '../../pact/spec';
import type { BreakKind, Gate, Report } from '../../results/report';
import type { Tally } from '../../results/tally';

export interface ShownCheck extends CheckResult {
  rerun?: string;
  broke?: BreakKind;
  /** An index into `excuses`. */
  known?: number;
}

export interface VersionScore {
  spec: Spec;
  must: Tally;
  should: Tally;
}

export interface ScoreRow {
  name: string;
  /** One for each of `versions`. */
  must: Tally[];
}

export interface BreakGroup {
  kind: BreakKind;
  heading: string;
  count: number;
  /** A few of the checks, with the start of what happened; of stale entries, many more, as no list has them. */
  sample: { id: string; got?: string }[];
}

export interface ShownGate extends Pick<Gate, 'holds' | 'baseline'> {
  verdict: string;
  advice: string[];
  breaks: BreakGroup[];
}

export interface ReportData extends Pick<Report, 'suite' | 'implementation' | 'timing' | 'run'> {
  gate?: ShownGate;
  excuses: Omit<Gate['known'][number], 'ids'>[];
  versions: VersionScore[];
  roles: ScoreRow[];
  areas: ScoreRow[];
  checks: ShownCheck[];
}
