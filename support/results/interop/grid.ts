// All that an interop run found, before it is put into pairs. Drivers are known by their place in --drivers.
import type { Check } from '../../check/check';
import type { CheckResult } from '../../check/result';
import type { PlayedCheck } from '../../judge/run-check';

/** What each verifier made of one set of pacts. A verifier that was not asked has no result. */
export interface Verified {
  pacts: string[];
  results: (CheckResult | undefined)[];
}

export interface GridRow {
  check: Check;
  /** For each writer: its pacts, or else the result of the consumer check that gave none. */
  written: (Verified | CheckResult)[];
  /** The suite's pacts. Only a verifier that failed on some writer's is tried on them. */
  own: Verified;
}

export const hasPacts = (written: Verified | CheckResult): written is Verified => 'pacts' in written;

/** One writer's pacts for a row, from its consumer checks. Unsupported outweighs a failure. */
export function writtenBy(played: PlayedCheck[]): Verified | CheckResult {
  const unwritten = played.map(({ result }) => result).filter(({ outcome }) => outcome !== 'passed');
  const pacts = played.flatMap(({ written }) => written);
  return unwritten.find(({ outcome }) => outcome === 'unsupported') ?? unwritten[0] ?? { pacts, results: [] };
}
