// The Rust core's mock server may record a request just after it has replied, so a test that ends at once
// can be told that the request never came. Shared by the pact-ffi and pact-js drivers.
import { setTimeout as pause } from 'node:timers/promises';
import type { HttpInteraction } from '../../support/host/kit';

// A number of polls and not a deadline, so that a busy machine waits longer.
const MAX_POLLS = 50;

/** A lower bound: the mock's mismatches do not show a repeated match or a CORS preflight. */
function requestsRecorded(failures: { type: string }[], expected: number): number {
  const count = (type: string): number => failures.filter((failure) => failure.type === type).length;
  return (
    count('request-not-found') + Math.max(expected - count('missing-request'), count('request-mismatch'))
  );
}

/** Waits, for a bounded time, until the mock has recorded `sent` requests. `failures` gets its mismatches. */
export async function untilRecorded(
  failures: () => { type: string }[],
  interactions: HttpInteraction[],
  sent: number,
): Promise<void> {
  const expected = new Set(interactions.map(({ request }) => JSON.stringify(request))).size;
  for (let poll = 0; poll < MAX_POLLS && requestsRecorded(failures(), expected) < sent; poll++)
    await pause(1);
}
