import { availableParallelism } from 'node:os';
import type { Launch } from '../host/launch';
import type { Hello } from '../host/protocol/operations';
import { startDriver } from '../host/session';
import { Worker } from './worker';

/** The runner is single-threaded, and cannot keep more driver processes than this busy. */
const MAX_DEFAULT_JOBS = 4;
const CHECKS_PER_JOB = 200;

/** The running processes of one driver. */
export interface Pool {
  hello: Hello;
  workers: Worker[];
}

/** One driver process per core, plus `spare`. A short run gets fewer, since each takes time to start. */
export function defaultJobs(checks: number, spare = 0): number {
  return Math.min(availableParallelism() + spare, MAX_DEFAULT_JOBS, Math.ceil(checks / CHECKS_PER_JOB));
}

/** Like `Promise.all`, but waits for every promise before it rejects, so that no driver is stopped mid-call. */
export async function allFinished<Value>(works: Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(works);
  return Promise.all(works);
}

/** Starts `jobs` processes of each driver, and stops them all whatever `work` does. */
export async function withPools<Value>(
  launches: Launch[],
  jobs: number,
  work: (pools: Pool[]) => Promise<Value>,
): Promise<Value> {
  const started: Worker[] = [];
  const start = async (launch: Launch): Promise<Worker> => {
    const worker = new Worker(await startDriver(launch));
    started.push(worker);
    return worker;
  };
  try {
    const pools: Pool[] = [];
    for (const launch of launches) {
      const workers = await allFinished(Array.from({ length: jobs }, () => start(launch)));
      pools.push({ hello: (workers[0] as Worker).driver.hello, workers });
    }
    return await work(pools);
  } finally {
    await Promise.all(started.map((worker) => worker.close()));
  }
}

/**
 * Runs `work` on each item with the next free worker, and returns the results in the items' order. An error aborts
 * `failure`, which stops all workers that share it from taking more items.
 */
export async function shareOut<Item, Value>(
  items: readonly Item[],
  workers: Worker[],
  work: (item: Item, worker: Worker) => Promise<Value>,
  failure = new AbortController(),
): Promise<Value[]> {
  const results: Value[] = [];
  const queue = items.entries();
  const drain = async (worker: Worker): Promise<void> => {
    for (const [index, item] of queue) if (!failure.signal.aborted) results[index] = await work(item, worker);
  };
  await Promise.all(workers.map((worker) => drain(worker).catch((error: unknown) => failure.abort(error))));
  failure.signal.throwIfAborted();
  return results;
}
