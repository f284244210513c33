// What the front end is given for each kind of page.
import type { CheckResult } from '../../check/result';
import type { Spec } from '../../pact/spec';
import type { Excuse } from '../../results/gate/baseline';
import type { PairedCheck } from '../../results/interop/pair-checks';
import type { InteropReport, Pair } from '../../results/interop/report';
import type { PairTally } from '../../results/interop/tally';
import type { Matrix } from '../../results/matrix/matrix';
import type { BreakKind, Gate, Report } from '../../results/report';
import type { Tally } from '../../results/score';

/** Where a check stands with the gate. */
export interface GateMarks {
  broke?: BreakKind;
  /** An index into the gate's `excuses`. */
  known?: number;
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
  excuses: (Excuse & { count: number })[];
}

export type ShownCheck = CheckResult & GateMarks & { rerun?: string };

export interface VersionScore {
  spec: Spec;
  must: Tally;
  should: Tally;
}

export interface ScoreLine {
  name: string;
  /** One for each of `versions`. */
  must: Tally[];
}

export interface ReportData extends Pick<Report, 'suite' | 'implementation' | 'timing' | 'run'> {
  kind: 'report';
  gate?: ShownGate;
  versions: VersionScore[];
  roles: ScoreLine[];
  areas: ScoreLine[];
  checks: ShownCheck[];
}

export type ListedCheck = PairedCheck & GateMarks;

export interface InteropData extends Pick<InteropReport, 'drivers' | 'rows' | 'texts'> {
  kind: 'interop';
  facts: string[];
  gate: ShownGate;
  pairs: (Pick<Pair, 'writer' | 'verifier'> & PairTally)[];
  /** The failures, and whatever else breaks the gate. Passes are only counted. */
  checks: ListedCheck[];
  /** Why checks are unsupported, and how many; the most first. */
  lacks: [reason: string, count: number][];
  /** The command that reruns a check, but for its id. */
  rerun: string;
}

export type PageData = ReportData | InteropData | (Matrix & { kind: 'matrix' });
