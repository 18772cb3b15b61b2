// Preloaded into the CLI, to leave its peak memory in kilobytes in the current folder.
process.on('exit', () =>
  require('node:fs').writeFileSync('peak-kb', String(process.resourceUsage().maxRSS)),
);
