import { Refused } from '../host/protocol/constants';
import { pactText } from '../pact/file/text';
import { isProviderRole, type Spec } from '../pact/spec';
import type { Script } from '../check/script/script';
import { playHandler, playMock, writtenPacts } from './consumer';
import { blankObservation, type Observation } from '../check/observation';
import { playVerifier } from './provider';
import type { Stage } from './worker';

export interface Play {
  script: Script;
  spec: Spec;
  stage: Stage;
  signal: AbortSignal;
  /** For a provider role: the pacts to verify, in place of the suite's own. */
  pacts?: string[];
  /**
   * Filled in as the play goes, so that it explains a crash too: for each draw, an observation for each
   * consumer test, or the one of the verification.
   */
  draws: Observation[][];
}

async function observe(
  draw: Observation[],
  spec: Spec,
  work: (seen: Observation) => Promise<void>,
): Promise<Observation> {
  const seen = blankObservation(spec);
  draw.push(seen);
  try {
    await work(seen);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    seen.refusal = error.message;
  }
  return seen;
}

async function playConsumerTests({ script, spec, stage, signal }: Play, draw: Observation[]): Promise<void> {
  const playTest = script.role === 'http-consumer' ? playMock : playHandler;
  await stage.inEmptyFolder(async (pactDir) => {
    for (const test of script.tests) {
      const play = { script, test, stage, pactDir, signal };
      const seen = await observe(draw, spec, (observation) => playTest(play, observation));
      if (script.pactNeeded) seen.pacts = writtenPacts(pactDir);
    }
  });
}

async function playVerification(
  { script, spec, stage, signal, pacts }: Play,
  draw: Observation[],
): Promise<void> {
  await observe(draw, spec, (seen) => {
    seen.pacts = pacts ?? script.tests.map((test) => pactText(test, spec));
    return playVerifier(script, stage, signal, seen);
  });
}

/** Puts a script to the implementation. Throws Unsupported or DriverFault. */
export async function playScript(play: Play): Promise<void> {
  const playOnce = isProviderRole(play.script.role) ? playVerification : playConsumerTests;
  while (play.draws.length < play.script.draws) {
    const draw: Observation[] = [];
    play.draws.push(draw);
    await playOnce(play, draw);
  }
}
