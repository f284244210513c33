// Which checks each entry of a baseline matches.
import { globIndex, idMatcher } from '../../check/glob';
import { isOfficialCase, SPEC_CASE } from '../../check/id';
import type { Baseline } from './baseline';
import { SECTIONS } from './baseline-schema';

/** The ids that each entry matches. */
export function matchesByEntry(baseline: Baseline, ids: readonly string[]): Map<string, string[]> {
  const entries = SECTIONS.flatMap((section) => baseline.groups[section].flatMap((group) => group.checks));
  const matches = new Map(entries.map((entry): [string, string[]] => [entry, []]));
  const matching = globIndex(entries);
  for (const id of ids) for (const entry of matching(id)) matches.get(entry)?.push(id);
  return matches;
}

/** The entries that match no check. An entry for official cases is stale only if cases of its version and role are loaded. */
export function staleEntries(baseline: Baseline, suiteIds: readonly string[]): string[] {
  const stem = (text: string): string => text.slice(0, text.indexOf(SPEC_CASE) + SPEC_CASE.length);
  const loaded = [...new Set(suiteIds.filter(isOfficialCase).map(stem))];
  const isForCases = (entry: string): boolean => new RegExp(`[/*]${SPEC_CASE}[/*]`).test(entry);
  const counts = (entry: string): boolean => !isForCases(entry) || loaded.some(idMatcher([stem(entry)]));
  return [...matchesByEntry(baseline, suiteIds)]
    .filter(([entry, ids]) => ids.length === 0 && counts(entry))
    .map(([entry]) => entry);
}
