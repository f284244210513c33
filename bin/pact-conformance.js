#!/usr/bin/env node
// A checkout runs its TypeScript as it stands; the published package holds only the compiled form.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

if (existsSync(join(__dirname, '../support/commands/cli/main.ts'))) {
  require('../scripts/register.js');
  require('../support/commands/cli/main.ts');
} else {
  require('../dist/support/commands/cli/main.js');
}
