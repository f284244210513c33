// The writer's half: the consumer test that a provider's check implies, and the pact that comes of it.
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from '../../check/check';
import { Refused, Unsupported } from '../../host/protocol/constants';
import { DriverFault } from '../../host/driver';
import { describeVerdict } from '../../judge/expectations/verdict';
import type { Role } from '../../pact/spec';
import { playHandler, playMock, writtenPacts } from '../../play/consumer';
import { blankObservation, type Observation } from '../../check/observation';
import type { Stage } from '../../play/worker';
import { lacking } from '../../judge/run-check';
import { withTimeLimit } from '../../base/time-limit';
import { newScript, type Test } from '../../check/script/script';
import { digest } from './digest';
import { type Transcript, transcriptOf } from './transcript';

/** What goes into one pact file. */
export interface Contract {
  /** The same for all checks that share the contract. */
  key: string;
  /** Its HTTP interactions are one consumer test, and its messages another. */
  tests: Check[];
}

export interface Unwritten extends Transcript {
  outcome: 'unsupported' | 'failed' | 'error';
  got: string;
}

export type Recording = { pact: string } | Unwritten;

function consumerTests(check: Check, test: Test): Check[] {
  const requests = test.interactions.flatMap((each) => (each.type === 'http' ? [each.request] : []));
  const roles = new Set(
    test.interactions.map(({ type }): Role => (type === 'http' ? 'http-consumer' : 'message-consumer')),
  );
  return [...roles].map((role) => {
    const script = { ...newScript(role), tests: [{ ...test, requests }], pactNeeded: true };
    if (roles.size > 1) script.needs.add('pact-merge');
    if (test.interactions.some(({ type }) => type === 'sync-message')) script.needs.add('sync-messages');
    return { ...check, role, script };
  });
}

/** One for each pact that the check's verifier is given. */
export function contractsOf(check: Check): Contract[] {
  return check.script.tests.map((test) => ({
    key: digest(check.spec, test.consumer, test.provider, test.interactions),
    tests: consumerTests(check, test),
  }));
}

/** A pact is carried as text, so only UTF-8 is sure to reach the verifier byte for byte. */
function pactIn(pactDir: string): Recording {
  const [pact, ...more] = writtenPacts(pactDir);
  const failed = (what: string): Unwritten => ({ outcome: 'failed', got: `the test passed, but ${what}` });
  if (pact === undefined) return failed('it wrote no pact');
  if (more.length > 0) return failed(`it wrote ${more.length + 1} pacts for one consumer and provider`);
  const name = readdirSync(pactDir).find((each) => each.endsWith('.json')) ?? '';
  return isUtf8(readFileSync(join(pactDir, name))) ? { pact } : failed('its pact is not UTF-8');
}

function playTests(
  tests: Check[],
  stage: Stage,
  signal: AbortSignal,
  draw: Observation[],
): Promise<Recording> {
  return stage.inEmptyFolder(async (pactDir): Promise<Recording> => {
    for (const { spec, role, script } of tests) {
      const seen = blankObservation(spec);
      draw.push(seen);
      const play = role === 'http-consumer' ? playMock : playHandler;
      await play({ script, test: script.tests[0] as Test, stage, pactDir, signal }, seen);
      if (!seen.ok)
        return { outcome: 'failed', got: `the contract's own example was ${describeVerdict(seen)}` };
    }
    return pactIn(pactDir);
  });
}

function unwrittenBy(error: unknown): Unwritten {
  if (error instanceof Unsupported) return { outcome: 'unsupported', got: error.message };
  if (error instanceof Refused)
    return { outcome: 'failed', got: `the contract was refused: ${error.message}` };
  if (error instanceof DriverFault) return { outcome: 'error', got: error.message };
  throw error;
}

export async function record({ tests }: Contract, stage: Stage, timeoutMs: number): Promise<Recording> {
  const missing = tests.map((test) => lacking(test, stage.driver.hello)).find(Boolean);
  if (missing) return { outcome: 'unsupported', got: missing };

  await stage.driver.beginCheck();
  const draw: Observation[] = [];
  const play = (signal: AbortSignal): Promise<Recording> => playTests(tests, stage, signal, draw);
  const recording = await withTimeLimit(timeoutMs, play).catch(unwrittenBy);
  if ('pact' in recording || recording.outcome === 'unsupported') return recording;
  return { ...recording, ...(await transcriptOf(draw, stage)) };
}
