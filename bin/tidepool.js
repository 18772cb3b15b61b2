#!/usr/bin/env node
try {
  require.resolve('../out/cli/launcher.js');
} catch {
  console.error('tidepool: this checkout is not built yet. Run `npm start -- --help` in it once.');
  process.exit(125);
}
require('../out/cli/launcher.js');
