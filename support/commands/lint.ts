import { statSync } from 'node:fs';
import { readCatalogue } from '../sources/features/compile';
import { findSuite } from '../sources/features/folders';
import { loadSettings, type Flags } from './settings/settings';
import { InputError } from '../base/errors';

/** A part of a suite leaves fixtures unused that the rest may need. */
function isWholeSuite(features: string | undefined): boolean {
  if (!features) return true;
  const { own, files } = findSuite(features);
  return own ? files.length === findSuite().files.length : statSync(features).isDirectory();
}

export function lint(flags: Flags): void {
  const { features } = loadSettings(flags);
  const { checks, problems, unusedFixtures } = readCatalogue(features);
  // A scenario that did not compile may be the one that uses a fixture.
  if (!problems.length && isWholeSuite(features)) {
    problems.push(
      ...unusedFixtures().map((path) => `${path}:1: No scenario uses this fixture. Use it or remove it.`),
    );
  }
  if (problems.length) throw new InputError(`Lint found ${problems.length}:\n${problems.join('\n')}`);
  const rows = new Set(checks.map(({ source }) => source)).size;
  console.log(`No problem in ${rows} scenario rows, which make ${checks.length} checks.`);
}
