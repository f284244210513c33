const { run } = require('../load.js')('support/commands/library/index');

module.exports = { run };
