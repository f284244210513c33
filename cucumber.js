module.exports = require('pact-conformance/cucumber').profiles();
