import { availableParallelism } from 'node:os';

/** The runner is one thread, and keeps no more drivers than this busy. */
const MOST_JOBS = 4;
const CHECKS_FOR_A_JOB = 200;

/** One driver for each core, and any `spare` ones, unless the run is too short to repay their start. */
export function defaultJobs(checks: number, spare = 0): number {
  return Math.min(availableParallelism() + spare, MOST_JOBS, Math.ceil(checks / CHECKS_FOR_A_JOB));
}
