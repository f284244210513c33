const { profiles } = require('../load.js')('support/commands/cucumber/profiles');

module.exports = { profiles };
