// Starts driver.rb on the bundled Ruby. The bundle's own launchers are shell scripts, which break on a
// path with a space, so this sets what they set.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const { PACT_DRIVER_HOME: home = '', PACT_DRIVER_FOLDER: folder = '' } = process.env;
const bundle = join(home, 'pact', 'lib');
const root = join(bundle, 'ruby');
const libraries = join(root, 'lib', 'ruby');
const [abi = ''] = readdirSync(join(libraries, 'gems'));
const [arch = ''] = readdirSync(join(libraries, abi)).filter((name) =>
  existsSync(join(libraries, abi, name, 'rbconfig.rb')),
);
const loadPath = ['site_ruby', 'vendor_ruby', '.'].flatMap((place) => [
  join(libraries, place, abi),
  join(libraries, place, abi, arch),
]);

const ruby = spawn(
  join(root, 'bin.real', 'ruby'),
  ['-E', 'UTF-8', '-rbundler/setup', join(folder, 'driver.rb')],
  {
    stdio: 'inherit',
    env: {
      ...process.env,
      RUBYLIB: loadPath.join(delimiter),
      GEM_HOME: join(libraries, 'gems', abi),
      GEM_PATH: join(libraries, 'gems', abi),
      LD_LIBRARY_PATH: join(root, 'lib'),
      BUNDLE_GEMFILE: join(bundle, 'vendor', 'Gemfile'),
      BUNDLE_FROZEN: '1',
    },
  },
);
ruby.on('error', (error) => {
  console.error(`The bundled Ruby does not run on this system: ${error.message}`);
  process.exitCode = 1;
});
ruby.on('exit', (code, signal) => {
  if (signal) console.error(`Ruby was ended by ${signal}.`);
  process.exitCode = code ?? 1;
});
