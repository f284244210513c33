import { isUtf8 } from 'node:buffer';
import { blankObservation, type Observation } from '../check/observation';
import { type Script, roleOf } from '../check/script/script';
import { Refused } from '../host/protocol/constants';
import { pactText } from '../pact/file/text';
import { isProviderRole, type Spec } from '../pact/spec';
import { playHandler, playMock, writtenPacts } from './consumer';
import { playVerifier } from './provider';
import type { Worker } from './worker';

export interface Play {
  script: Script;
  spec: Spec;
  worker: Worker;
  signal: AbortSignal;
  /**
   * Output: for each round, one observation per consumer test, or one for the verification. It is filled in along
   * the way, so that a crash still leaves evidence.
   */
  rounds: Observation[][];
}

async function observe(
  round: Observation[],
  spec: Spec,
  work: (seen: Observation) => Promise<void>,
): Promise<Observation> {
  const seen = blankObservation(spec);
  round.push(seen);
  try {
    await work(seen);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    seen.refusal = error.message;
  }
  return seen;
}

async function playConsumerTests(
  { script, spec, worker, signal }: Play,
  round: Observation[],
): Promise<void> {
  await worker.inEmptyFolder(async (pactDir) => {
    for (const test of script.tests) {
      const play = { script, test, worker, pactDir, signal };
      const playTest = roleOf(script, test) === 'http-consumer' ? playMock : playHandler;
      const seen = await observe(round, spec, (observation) => playTest(play, observation));
      const files = script.pactNeeded ? writtenPacts(pactDir) : [];
      seen.pacts = files.map(String);
      seen.pactsAreLossy = !files.every((bytes) => isUtf8(bytes));
    }
  });
}

async function playVerification({ script, spec, worker, signal }: Play, round: Observation[]): Promise<void> {
  await observe(round, spec, (seen) => {
    seen.pacts = script.tests.map((test) => pactText(test, spec));
    return playVerifier(script, worker, signal, seen);
  });
}

/** Runs a script against the implementation. Throws Unsupported or DriverFault. */
export async function playScript(play: Play): Promise<void> {
  const playOnce = isProviderRole(play.script.role) ? playVerification : playConsumerTests;
  while (play.rounds.length < play.script.rounds) {
    const round: Observation[] = [];
    play.rounds.push(round);
    await playOnce(play, round);
  }
}
