const { step, tableStep, docStringStep } = require('../load.js')('steps/user/define');

module.exports = { step, tableStep, docStringStep };
