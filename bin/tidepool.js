#!/usr/bin/env node
try {
  require('../out/cli/launcher.js');
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND' || error.requireStack[0] !== __filename) throw error;
  console.error('tidepool: this checkout is not built yet. Run `npm start -- --help` in it once.');
  process.exit(125);
}
