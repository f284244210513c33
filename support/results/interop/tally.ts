import { isFailure } from '../../check/outcome';
import type { PairCheck } from './report';

export interface PairTally {
  passed: number;
  falsePasses: number;
  otherFailures: number;
  unsupported: number;
}

export function pairTally(checks: readonly PairCheck[]): PairTally {
  const count = (test: (check: PairCheck) => unknown): number => checks.filter(test).length;
  return {
    passed: count(({ outcome }) => outcome === 'passed'),
    falsePasses: count(({ falsePass }) => falsePass),
    otherFailures: count((check) => isFailure(check) && !check.falsePass),
    unsupported: count(({ outcome }) => outcome === 'unsupported'),
  };
}
