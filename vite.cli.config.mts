import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** Spares the launcher two copies of the bundle: ASCII needs no decoding, and a function no wrapping. */
const readyToCompile: Plugin = {
  name: 'ready-to-compile',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      chunk.code = chunk.code.replace(
        /[\u0080-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      if (chunk.fileName === 'index.js')
        chunk.code = `(function (exports, require, module, __filename, __dirname) {${chunk.code}\n})`;
    }
  },
};

function entry(name: string, emptyOutDir: boolean): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: Object.keys(manifest.dependencies) },
    build: {
      ssr: true,
      outDir: 'out/cli',
      emptyOutDir,
      target: 'node20',
      minify: true,
      license: name === 'index' && { fileName: 'licences.md' },
      rolldownOptions: {
        input: { [name]: `src/main/cli/${name}.ts` },
        output: {
          format: 'cjs',
          dynamicImportInCjs: false,
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
        },
      },
    },
  };
}

// The CLI is built apart from the app, so that its chunks hold only what it needs to start. So is
// its launcher, since a chunk that the two shared would be compiled anew at every start.
export default defineConfig({
  logLevel: 'warn',
  plugins: [readyToCompile],
  environments: { index: entry('index', true), launcher: entry('launcher', false) },
  builder: {
    async buildApp(builder) {
      for (const name of ['index', 'launcher']) await builder.build(builder.environments[name]);
    },
  },
});
