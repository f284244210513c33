// A test installer. It logs its process id beside the driver's folder, and then waits for as long as a file
// named "hold" exists there.
const { appendFileSync, existsSync, readdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const { PACT_DRIVER_FOLDER: folder, PACT_DRIVER_VERSION: version, PACT_DRIVER_BUILD: build } = process.env;
const found = readdirSync('.');
writeFileSync('half', '');
appendFileSync(join(folder, '..', 'installs'), `${process.pid}\n`);
if (version === '9.9.9') {
  console.error('registry: 404\nThere is no such release. Use 1.0.0.');
  process.exit(1);
}

(function finish() {
  if (existsSync(join(folder, '..', 'hold'))) setTimeout(finish, 20);
  else writeFileSync('whole.json', JSON.stringify({ version, build, found }));
})();
