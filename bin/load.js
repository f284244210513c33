// Loads a module of ours. A checkout runs its TypeScript as it stands; the package holds only dist/.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

module.exports = (path) => {
  if (!existsSync(join(__dirname, '..', `${path}.ts`))) return require(`../dist/${path}.js`);
  require('../scripts/register.js');
  return require(`../${path}.ts`);
};
