// The web pages import this file, so it must not load zod.
export const LEVELS = ['must', 'should', 'open'] as const;
export type Level = (typeof LEVELS)[number];

export const OUTCOMES = ['passed', 'failed', 'unsupported', 'error', 'observed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Whether a check counts against the implementation. An `open` check never does, even if it errs. */
export function isFailure({ level, outcome }: { level: Level; outcome: Outcome }): boolean {
  return level !== 'open' && (outcome === 'failed' || outcome === 'error');
}
