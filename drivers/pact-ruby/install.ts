// Unpacks the Pact standalone (Ruby and the Pact gems) from pact-cli's platform package into pact/.
import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { installContext, npmUnpack } from '../../support/host/install/script';

const { home, version } = installContext();
const system = process.platform === 'win32' ? 'windows' : process.platform;
const spec = `@pact-foundation/pact-cli-${system}-${process.arch}@${version}`;
const advice =
  'The version of pact-ruby is that of @pact-foundation/pact-cli: choose 16.1.7, the last with Ruby.';

const builds = join(npmUnpack(spec, `npm cannot fetch ${spec}. ${advice}`), 'standalone');
const standalone = (existsSync(builds) ? readdirSync(builds) : [])
  .map((build) => join(builds, build, 'pact'))
  .find((folder) => existsSync(join(folder, 'lib', 'ruby')));

if (standalone) {
  renameSync(standalone, join(home, 'pact'));
} else {
  console.error(`${spec} bundles no Ruby. ${advice}`);
  process.exitCode = 1;
}
