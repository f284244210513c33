// What the page is given.
import type { BreakKind } from '../../results/report';
import type { PairedCheck } from '../../results/interop/pair-checks';
import type { InteropReport, Pair, Row } from '../../results/interop/report';

export interface PairTally {
  passed: number;
  falsePasses: number;
  otherFailures: number;
  unsupported: number;
}

export interface ListedCheck extends PairedCheck {
  broke?: BreakKind;
  /** The baseline's reason: an index into `reasons`. */
  known?: number;
}

export interface InteropView extends Pick<InteropReport, 'drivers' | 'texts'> {
  facts: string[];
  gate: {
    holds: boolean;
    verdict: string;
    advice: string[];
    breaks: { kind: BreakKind; heading: string; count: number }[];
    staleEntries: string[];
  };
  reasons: string[];
  pairs: (Pick<Pair, 'writer' | 'verifier'> & PairTally)[];
  /** The failures, and whatever else breaks the gate. Passes are only counted. */
  checks: ListedCheck[];
  rows: Row[];
  /** Why checks are unsupported, and how many; the most first. */
  lacks: [reason: string, count: number][];
  /** The command that reruns a check, but for its id. */
  rerun: string;
}
