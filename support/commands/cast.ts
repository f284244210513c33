// Several drivers at work at once, each on its own processes.
import type { Launch } from '../host/launch';
import type { Hello } from '../host/protocol/operations';
import type { Stage } from '../play/worker';
import { shareOut, withStages } from '../play/pool';
import type { Entrant } from './settings/named-drivers';

export interface Player extends Entrant {
  hello: Hello;
  /** As `shareOut`, on this driver's processes. Once any driver's work has thrown, none takes another item. */
  each<Item, Value>(items: Item[], work: (item: Item, stage: Stage) => Promise<Value>): Promise<Value[]>;
}

/** Starts `jobs` processes of each driver, and stops them all whatever `work` does. */
export function withCast<Value>(
  launches: [Entrant, Launch][],
  jobs: number,
  work: (cast: Player[]) => Promise<Value>,
): Promise<Value> {
  const failure = new AbortController();
  const sharing =
    (stages: Stage[]): Player['each'] =>
    (items, play) =>
      shareOut(items, stages, async (item, stage) => {
        failure.signal.throwIfAborted();
        return play(item, stage).catch((error: unknown) => {
          failure.abort(error);
          throw error;
        });
      });

  function join(cast: Player[]): Promise<Value> {
    const [entrant, launch] = launches[cast.length] ?? [];
    if (!entrant || !launch) return work(cast);
    return withStages(launch, jobs, (stages) =>
      join([...cast, { ...entrant, hello: stages[0].driver.hello, each: sharing(stages) }]),
    );
  }
  return join([]);
}

/** Waits for every player, so that no driver is stopped in the middle of a check. */
export async function allOf<Value>(
  cast: Player[],
  work: (player: Player) => Promise<Value>,
): Promise<Map<Player, Value>> {
  const works = cast.map(async (player) => [player, await work(player)] as const);
  await Promise.allSettled(works);
  return new Map(await Promise.all(works));
}
