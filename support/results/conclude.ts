import { causesOf } from './causes/causes';
import type { BareReport, Report } from './report';
import { scoresOf } from './score';

/** Adds the scores and the causes, where the report lacks them. */
export function concluded({ checks, scores, causes, ...head }: BareReport): Report {
  return { ...head, scores: scores ?? scoresOf(checks), causes: causes ?? causesOf(checks), checks };
}
