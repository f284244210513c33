// Steps must be given to the copy of Cucumber that is running, which may be the project's own and not ours.
// Loading a second copy would break both.
import { createRequire } from 'node:module';
import type * as Cucumber from '@cucumber/cucumber';
import { InputError } from '../../base/errors';
import { endOnRefusal } from './refusal';

const IN_CUCUMBER = /^(.*[\\/]@cucumber[\\/]cucumber)[\\/]lib[\\/]/;
/** Earlier releases do not give a profile's parameters to BeforeAll. */
const OLDEST_VERSION = '10.1.0';

const folder = Object.keys(require.cache)
  .map((file) => IN_CUCUMBER.exec(file)?.[1])
  .find(Boolean);

export const cucumber = createRequire(__filename)(folder ?? '@cucumber/cucumber') as typeof Cucumber;

if (cucumber.version.localeCompare(OLDEST_VERSION, 'en', { numeric: true }) < 0) {
  endOnRefusal(
    new InputError(
      `This is Cucumber ${cucumber.version}, and the suite needs ${OLDEST_VERSION} or later. Upgrade @cucumber/cucumber, or use "pact-conformance run".`,
    ),
  );
}
