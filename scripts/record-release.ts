// Writes releases/VERSION.json for the version in package.json. Run it on the commit that is released.
import { join } from 'node:path';
import { writeWhole } from '../support/base/files/write';
import { SUITE_VERSION } from '../support/base/package';
import { loadChecks } from '../support/commands/sources';
import { recordText, RELEASES } from '../support/results/releases/record';
import { holdsForPairs } from '../support/sources/interop/rows';

void loadChecks({}).then((checks) => {
  const path = join(RELEASES, `${SUITE_VERSION}.json`);
  writeWhole(path, recordText(checks.map((check) => ({ ...check, interop: holdsForPairs(check) }))));
  console.log(`Wrote ${path}, with ${checks.length} checks.`);
});
