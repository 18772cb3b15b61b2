import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

const ENTRIES = ['index', 'plain', 'launcher'];

/** V8 keeps a shorter text among its young objects, where it would bring on a collection before Nushell starts. */
const LARGE_OBJECT_BYTES = 128 * 1024;

/** Spares the launcher a copy of the bundle, which it would otherwise have to wrap. */
const readyToCompile: Plugin = {
  name: 'ready-to-compile',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      // The launcher reads it as Latin-1, which needs no decoding.
      chunk.code = chunk.code.replace(
        /[\u0080-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      if (chunk.isEntry && chunk.name !== 'launcher')
        chunk.code =
          `(function (exports, require, module, __filename, __dirname) {${chunk.code}\n})`.padEnd(
            LARGE_OBJECT_BYTES,
          );
    }
  },
};

function entry(name: string): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: Object.keys(manifest.dependencies) },
    build: {
      ssr: true,
      outDir: 'out/cli',
      emptyOutDir: name === 'index',
      target: 'node20',
      minify: true,
      license: name === 'index' && { fileName: 'licences.md' },
      rolldownOptions: {
        input: { [name]: `src/main/cli/${name}.ts` },
        treeshake: { moduleSideEffects: (id) => !id.includes('/commander/') },
        output: {
          format: 'cjs',
          dynamicImportInCjs: false,
          entryFileNames: '[name].js',
          chunkFileNames: `${name}-[name]-[hash].js`,
        },
      },
    },
  };
}

// The CLI is built apart from the app, so that its chunks hold only what it needs to start. So is
// each entry from the others, since a chunk that two shared would be compiled anew at every start.
export default defineConfig({
  logLevel: 'warn',
  plugins: [readyToCompile],
  environments: Object.fromEntries(ENTRIES.map((name) => [name, entry(name)])),
  builder: {
    async buildApp(builder) {
      for (const name of ENTRIES) await builder.build(builder.environments[name]);
    },
  },
});
