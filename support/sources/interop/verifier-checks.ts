// The verifier's half: pacts from anywhere, against the provider of a check.
import type { Check } from '../../check/check';
import { judge, type Judgement } from '../../judge/judge';
import type { Observation } from '../../check/observation';
import { routeOf } from '../../play/responders';
import type { Stage } from '../../play/worker';
import { isFailure } from '../../results/score';
import { attempt } from '../../judge/run-check';
import { interactionsOf } from '../../check/script/script';
import { answerTo } from '../../check/script/received';
import { transferOf } from '../../pact/transfer';
import { inContractOrder } from './call-order';
import { digest } from './digest';
import { type Transcript, transcriptOf } from './transcript';

export interface Trial {
  check: Check;
  pacts: string[];
}

export interface Verified extends Judgement, Transcript {
  /** The provider broke the contract, and the verifier accepted it. */
  falsePass?: boolean;
}

/** All that a verifier can learn of a trial. What is expected of it is no part of that. */
export function keyOf({ check: { spec, script }, pacts }: Trial): string {
  const provider = interactionsOf(script).map((each) => [
    each.type === 'http' ? routeOf(transferOf(each.request)) : each.type,
    each.description,
    each.states,
    { ...answerTo(script, each), rules: null, generators: null },
  ]);
  return digest(spec, pacts, provider, script.draws, script.states, script.needs.has('provider-states'));
}

/** Verifies once, and judges what was seen for each of these identical trials. */
export async function verify(trials: Trial[], stage: Stage, timeoutMs: number): Promise<Verified[]> {
  const { check: played, pacts } = trials[0] as Trial;
  const draws: Observation[][] = [];
  const first = await attempt(played, stage, { timeoutMs, pacts }, draws);
  const hasVerdict = first.outcome !== 'unsupported' && first.outcome !== 'error';
  const ordered = draws.map((draw) => draw.map((seen) => inContractOrder(played.script, seen)));

  const results: Verified[] = [];
  for (const { check } of trials) {
    const judgement = hasVerdict ? judge(check.script, check.level, ordered) : first;
    const falsePass = hasVerdict && check.script.verdict === 'rejected' && draws.flat().some(({ ok }) => ok);
    const failed = isFailure({ ...check, ...judgement });
    results.push({
      ...judgement,
      ...(failed && { falsePass, ...(await transcriptOf(draws.at(-1) ?? [], stage)) }),
    });
  }
  return results;
}
