#!/usr/bin/env node
require('../engine/index.js').cli(process.argv.slice(2));
