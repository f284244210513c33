// Rewrites docs/coverage.md from the suite's own features.
import { InputError } from '../support/base/errors';
import { writeWhole } from '../support/base/files/write';
import { loadChecks } from '../support/commands/sources';
import { COVERAGE_PAGE, coveragePage } from '../support/formats/coverage';

async function rewrite(): Promise<void> {
  writeWhole(COVERAGE_PAGE, coveragePage(await loadChecks({})));
  console.log(`Wrote ${COVERAGE_PAGE}`);
}

rewrite().catch((error: unknown) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exitCode = 2;
});
