import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

// The CLI is built apart from the app, so that its chunks hold only what it needs to start.
export default defineConfig({
  logLevel: 'warn',
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: true,
    outDir: 'out/cli',
    target: 'node20',
    minify: true,
    rolldownOptions: {
      input: { index: 'src/main/cli/index.ts', launcher: 'src/main/cli/launcher.ts' },
      output: {
        format: 'cjs',
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
});
