require('./scripts/register.js');

module.exports = require('./support/commands/cucumber/profiles.ts').profiles();
