// Steps must be given to the copy of Cucumber that is running, which may be the project's own and not ours.
// Loading a second copy would break both.
import { createRequire } from 'node:module';
import type * as Cucumber from '@cucumber/cucumber';

const IN_CUCUMBER = /^(.*[\\/]@cucumber[\\/]cucumber)[\\/]lib[\\/]/;

const folder = Object.keys(require.cache)
  .map((file) => IN_CUCUMBER.exec(file)?.[1])
  .find(Boolean);

export const cucumber = createRequire(__filename)(folder ?? '@cucumber/cucumber') as typeof Cucumber;
