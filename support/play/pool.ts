import type { Launch } from '../host/launch';
import { startDriver } from '../host/session';
import { Stage } from './worker';

/** Starts `count` drivers, and stops them all whatever `work` does. */
export async function withStages<Value>(
  launch: Launch,
  count: number,
  work: (stages: [Stage, ...Stage[]]) => Promise<Value>,
): Promise<Value> {
  const starts = await Promise.allSettled(Array.from({ length: count }, () => startDriver(launch)));
  const stages = starts.flatMap((start) => (start.status === 'fulfilled' ? [new Stage(start.value)] : []));
  try {
    for (const start of starts) if (start.status === 'rejected') throw start.reason;
    return await work(stages as [Stage, ...Stage[]]);
  } finally {
    await Promise.all(stages.map((stage) => stage.close()));
  }
}

/** Each stage takes the next item when it is free. The results are in the items' order. */
export async function shareOut<Item, Value>(
  items: readonly Item[],
  stages: Stage[],
  work: (item: Item, stage: Stage) => Promise<Value>,
): Promise<Value[]> {
  const results: Value[] = [];
  const failures: unknown[] = [];
  const queue = items.entries();
  const drain = async (stage: Stage): Promise<void> => {
    for (const [index, item] of queue) {
      if (failures.length) return;
      results[index] = await work(item, stage);
    }
  };
  await Promise.all(stages.map((stage) => drain(stage).catch((error: unknown) => failures.push(error))));
  if (failures.length) throw failures[0];
  return results;
}
