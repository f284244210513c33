import { join, relative } from 'node:path';
import { Fixtures } from '../../pact/body/fixtures';
import { byId, type Check } from '../../check/check';
import { InputError } from '../../base/errors';
import { readFeature } from './feature';
import { findSuite } from './folders';

export interface Catalogue {
  /** Sorted by id. */
  checks: Check[];
  /** Each starts with its file and line. */
  problems: string[];
  /** The paths of fixtures that no scenario uses. They fail lint, but do not stop a run. */
  unusedFixtures(): string[];
}

const SHOWN_PROBLEMS = 20;

function repeats(entries: [place: string, id: string][], what: string): string[] {
  const first = new Map<string, string>();
  return entries.flatMap(([place, id]) => {
    const earlier = first.get(id);
    first.set(id, earlier ?? place);
    return earlier ? [`${place}: The ${what} is already that of ${earlier}.`] : [];
  });
}

/** Compiles a folder of features, by default the suite's own. No driver is needed. */
export function readCatalogue(folder?: string): Catalogue {
  const suite = findSuite(folder);
  const fixtures = new Fixtures(suite.fixtures);
  const features = suite.files.map(({ path, name }) => readFeature(path, name, fixtures, suite.own));
  const checks = features.flatMap((feature) => feature.checks);
  const repeatedIds = repeats(
    features.flatMap(({ scenarios }) => [...scenarios]),
    '@id: of this scenario',
  );
  const repeatedCases = repeatedIds.length
    ? []
    : repeats(
        checks.map(({ source, id }) => [source, id]),
        'case of this row',
      );
  return {
    checks: checks.sort(byId),
    problems: [
      ...new Set([...features.flatMap(({ problems }) => problems), ...repeatedIds, ...repeatedCases]),
    ],
    unusedFixtures: () => fixtures.unused().map((name) => relative('.', join(suite.fixtures, name))),
  };
}

/** All the checks that the settings name, sorted by id. Nothing runs while lint finds a problem. */
export async function loadChecks(settings: { features?: string; specCases?: string }): Promise<Check[]> {
  const { checks, problems } = readCatalogue(settings.features);
  if (problems.length) {
    const more =
      problems.length > SHOWN_PROBLEMS
        ? [`… and ${problems.length - SHOWN_PROBLEMS} more, which "lint" lists.`]
        : [];
    throw new InputError([...problems.slice(0, SHOWN_PROBLEMS), ...more].join('\n'));
  }
  if (!settings.specCases) return checks;
  const { loadSpecCases } = await import('../spec-cases/load');
  return [...checks, ...loadSpecCases(settings.specCases)].sort(byId);
}
