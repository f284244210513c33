// The steps between a command's checks and its results: start the drivers, and play.
import { groupedBy } from '../base/collections';
import type { Check } from '../check/check';
import { isFailure } from '../check/outcome';
import type { DriverChoice } from '../host/driver';
import { type Launch, prepareDriver } from '../host/launch';
import { type PlayedCheck, runSharedChecks } from '../judge/run-check';
import { type Pool, withPools, shareOut, allFinished } from '../play/pool';
import type { Worker } from '../play/worker';
import { startProgress } from './progress';
import type { Settings } from './settings/settings';

/** Installs and starts the drivers. `wallMs` tells how long the command has taken, less the installs. */
export async function withDrivers<Value>(
  choices: DriverChoice[],
  { jobs, startedAt }: { jobs: number; startedAt: number },
  work: (pools: Pool[], wallMs: () => number) => Promise<Value>,
): Promise<Value> {
  const installStart = performance.now();
  const launches: Launch[] = [];
  for (const choice of choices) launches.push(await prepareDriver(choice));
  const installMs = performance.now() - installStart;
  return withPools(launches, jobs, (pools) =>
    work(pools, () => Math.round(performance.now() - startedAt - installMs)),
  );
}

export interface Played {
  /** For each pool, what came of each of its checks. */
  byPool: Map<Check, PlayedCheck>[];
  /** How many plays that took: checks with one `playKey` share one, and an unsupported check takes none. */
  plays: number;
}

/** Has each pool play its checks, all pools at once. `label` names the checks in the progress bar. */
export async function playChecks(
  label: string,
  pools: Pool[],
  checksFor: (place: number) => Check[],
  settings: Pick<Settings, 'timeoutMs' | 'progress'>,
): Promise<Played> {
  const queues = pools.map((_, place) => groupedBy(checksFor(place), ({ id, playKey }) => playKey ?? id));
  const progress = startProgress(label, queues.flat().length, settings.progress);
  const failure = new AbortController();
  let plays = 0;
  const playOn = async ({ workers }: Pool, place: number): Promise<Map<Check, PlayedCheck>> => {
    const byCheck = new Map<Check, PlayedCheck>();
    const play = async ([, checks]: [string, Check[]], worker: Worker): Promise<void> => {
      const played = await runSharedChecks(checks, worker, settings.timeoutMs);
      checks.forEach((check, index) => byCheck.set(check, played[index] as PlayedCheck));
      if (played[0]?.result.outcome !== 'unsupported') plays += 1;
      progress.tick(played.some(({ result }) => isFailure(result)));
    };
    await shareOut(queues[place] ?? [], workers, play, failure);
    return byCheck;
  };
  const byPool = await allFinished(pools.map(playOn)).finally(() => progress.end());
  return { byPool, plays };
}
