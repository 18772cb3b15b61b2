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
      chunkSizeWarningLimit: 4000,
      // A library of the call graph's carries a directive that only React's compiler reads.
      rolldownOptions: {
        onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
      },
    },
  },
});
