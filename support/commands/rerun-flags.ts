import type { Settings } from './settings/settings';
import { DEFAULT_TIMEOUT_SECONDS } from '../base/limits';

/** The arguments that bring back the same scenarios and time limit, for a command that reruns a check. */
export function sameChecksFlags({
  features,
  specCases,
  timeoutMs,
}: Pick<Settings, 'features' | 'specCases' | 'timeoutMs'>): string[] {
  return [
    ...(features ? ['--features', features] : []),
    ...(specCases ? ['--spec-cases', specCases] : []),
    ...(timeoutMs === DEFAULT_TIMEOUT_SECONDS * 1000 ? [] : ['--timeout', String(timeoutMs / 1000)]),
  ];
}
