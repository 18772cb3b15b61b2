#!/usr/bin/env node
try {
  require.resolve('../out/cli/index.js');
} catch {
  console.error('tidepool: this checkout is not built yet. Run `npm start -- --help` in it once.');
  process.exit(125);
}
require('../out/cli/index.js');
