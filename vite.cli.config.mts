import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

// The CLI is built apart from the app, so that its chunks hold only what it needs to start.
export default defineConfig({
  logLevel: 'warn',
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: 'src/main/cli/index.ts',
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: {
      output: {
        format: 'cjs',
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
});
