// Where a command's checks come from.
import { STEPS, PARAMETER_TYPES } from '../../steps';
import type { Check } from '../check/check';
import { byId } from '../check/id';
import { loadFeatures } from '../sources/features/compile';
import { Vocabulary } from '../sources/features/vocabulary';
import type { Settings } from './settings/settings';
import { addUserSteps } from './user-steps';

/** The suite's steps, and the user's own if the settings name a module. */
export function loadVocabulary({ steps }: Pick<Settings, 'steps'>): Vocabulary {
  const vocabulary = new Vocabulary(STEPS, PARAMETER_TYPES);
  if (steps !== undefined) addUserSteps(vocabulary, steps);
  return vocabulary;
}

/** The checks of every source that the settings name, sorted by id. */
export async function loadChecks(
  settings: Pick<Settings, 'features' | 'steps' | 'specCases'> & Partial<Pick<Settings, 'log'>>,
): Promise<Check[]> {
  const checks = loadFeatures(loadVocabulary(settings), settings.features, settings.log);
  if (!settings.specCases) return checks;
  const { loadSpecCases } = await import('../sources/spec-cases/load');
  return [...checks, ...loadSpecCases(settings.specCases)].sort(byId);
}
