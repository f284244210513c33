#!/usr/bin/env node
require('./load.js')('support/commands/cli/main');
