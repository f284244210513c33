// Upgrading the suite must not turn a green build red, so the gate spares checks that a baseline could not know.
import { SUITE_VERSION } from '../../base/package';
import { isOfficialCase } from '../../check/id';
import type { CheckResult } from '../../check/result';
import { compareVersions, releaseOf } from './record';

export interface DatedCheck extends Pick<CheckResult, 'id' | 'level' | 'custom'> {
  /** Of a check of `interop`, whose `id` starts with a pair: its own id. */
  checkId?: string;
}

/**
 * Whether the check was added, or began to be scored, after that version of the suite. A user's own features and
 * the official cases do not change with the suite, so they are never new.
 */
export function isNewSince(version: string, { id, checkId, level, custom }: DatedCheck): boolean {
  if (custom || isOfficialCase(id) || version === SUITE_VERSION) return false;
  const release = releaseOf(version);
  const then = release?.get(checkId ?? id);
  const existed =
    then && (checkId === undefined || then.interop) && (then.level !== 'open' || level === 'open');
  return release !== undefined && !existed && compareVersions(version, SUITE_VERSION) < 0;
}
