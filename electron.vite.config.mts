import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

/** The licences of the libraries that end up inside a bundle. */
const license = { fileName: 'licences.md' };

// The targets are those of Electron 33, the oldest runtime that Tidepool supports.
export default defineConfig({
  main: {
    build: {
      target: 'node20',
      // Half the text to read and compile at every launch.
      minify: true,
      license,
      lib: { entry: 'src/main/desktop/index.ts', formats: ['cjs'] },
      // The engine loads lazily for the CLI's sake what the window needs at once.
      rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
    },
  },
  preload: {
    build: { target: 'node20', lib: { entry: 'src/preload/index.ts', formats: ['cjs'] } },
  },
  renderer: {
    plugins: [react()],
    build: {
      target: 'chrome130',
      minify: true,
      license,
      // The content security policy allows no fonts from data: addresses.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 6000,
      rolldownOptions: {
        output: {
          // Each file is a round trip through the main process, so all that a launch needs is one.
          codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] },
          // One other character makes Chromium decode, hash and hold two bytes for each.
          charset: 'ascii',
        },
        // A library of the call graph's carries a directive that only React's compiler reads.
        onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
      },
    },
  },
});
