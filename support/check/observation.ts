import type { Mismatch } from '../host/protocol/operations';
import type { Spec } from '../pact/spec';
import type { Transfer } from '../pact/transfer';

export type ProviderCall =
  | { kind: 'setup' | 'teardown'; name: string; params: unknown }
  /** `name` is the description of the interaction; a message is asked for with its `states` too. */
  | { kind: 'request'; name: string; states?: unknown };

/** All that was seen of one consumer test, or of one verification. */
export interface Observation {
  spec: Spec;
  /** The implementation's verdict. */
  ok: boolean;
  mismatches: Mismatch[];
  output: string;
  /** The error that the implementation raised, in place of a verdict. */
  refusal?: string;
  /** Why the verdict counts for nothing: a dropped connection, a provider that was never called. */
  flaw?: string;
  /**
   * What the implementation gave out, in order: a mock's responses, a verifier's requests, or what a handler
   * got (a synchronous message as its request and then its responses).
   */
  produced: Transfer[];
  /** Everything that crossed the wire, in both directions. */
  traffic: Transfer[];
  /** The texts of the pact files: those in the folder after a test, or those that were verified. */
  pacts: string[];
  /** Whether a written pact is not UTF-8, so that its text in `pacts` has lost bytes. */
  pactsAreLossy?: boolean;
  calls: ProviderCall[];
  mockUrl?: string;
  published?: { consumer: string; success: boolean; providerVersion: string }[];
}

export function blankObservation(spec: Spec): Observation {
  return { spec, ok: false, mismatches: [], output: '', produced: [], traffic: [], pacts: [], calls: [] };
}
