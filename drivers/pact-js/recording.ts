// The mock records a request a moment after it has replied, so a test that ends at once may be told that the
// request never came. The DSL cannot ask what is on record. Its binding can, and is asked only for how long to wait.
import { setTimeout as pause } from 'node:timers/promises';
import type { HttpInteraction } from '../../support/host/kit';
import { pactCore, pactJs } from './library';

// Counted in turns of a millisecond or more, not by the clock, so a busy machine waits longer.
const MOST_TURNS = 50;

// Any pact answers for the mock on any port. This one is never written.
const { SPECIFICATION_VERSION_V3 } = pactJs.SpecificationVersion;
const observer = pactCore.makeConsumerPact('observer', 'observer', SPECIFICATION_VERSION_V3, 'error');

/** At least this many requests are on record. A repeated match and a preflight leave no trace. */
function requestsRecorded(port: number, expected: number): number {
  const failures = observer.mockServerMismatches(port);
  const count = (type: string): number => failures.filter((failure) => failure.type === type).length;
  return (
    count('request-not-found') + Math.max(expected - count('missing-request'), count('request-mismatch'))
  );
}

export async function untilRecorded(
  url: string,
  interactions: HttpInteraction[],
  sent: number,
): Promise<void> {
  const port = Number(new URL(url).port);
  const expected = new Set(interactions.map(({ request }) => JSON.stringify(request))).size;
  for (let turn = 0; turn < MOST_TURNS && requestsRecorded(port, expected) < sent; turn++) await pause(1);
}
