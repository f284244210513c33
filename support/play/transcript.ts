import { showTransfer } from '../pact/transfer';
import type { Observation } from '../check/observation';

/** Everything that crossed the wire in one draw, as text. */
export function trafficOf(draw: Observation[]): string {
  return draw.flatMap(({ traffic }) => traffic.map(showTransfer)).join('\n\n');
}

/** The implementation's report, or else its mismatches, and then what the driver printed. */
export function outputOf(draw: Observation[], printed: string): string {
  const said = draw.flatMap(({ output, mismatches }) => output || mismatches.map(({ text }) => text));
  return [...said, printed].join('\n');
}
