import { readFileSync, statSync } from 'node:fs';
import type NodeModule from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { writeFileAtomic } from '../store/atomic-write';
import { cachePath } from '../store/folders';

// Compiling the CLI takes longer than all else that it does before a warm run, so V8's compiled
// form is kept. Node 22 can do this itself, but Node 20 cannot.

type ModuleWrapper = (
  exports: unknown,
  require: NodeJS.Require,
  module: NodeModule,
  filename: string,
  dirname: string,
) => void;

// Importing node:module would load its source-map support too.
const Module = module.constructor as typeof NodeModule;
const [verb = '', first = ''] = process.argv.slice(2);
const entry = /^(run|x)$/.test(verb) && /^[^-]/.test(first) ? 'plain' : 'index';
const bundle = join(__dirname, `${entry}.js`);
// V8 compiles functions as they are called, so each command has a cache of its own.
const cacheFile = /^(run|x|profile)$/.test(verb)
  ? cachePath('compiled', `${entry}-${verb}.bin`)
  : undefined;
const { mtimeMs, size } = statSync(bundle);
const stamp = Buffer.from(`${bundle} ${mtimeMs} ${size} ${process.version}\n`);

function readCache(): Buffer | undefined {
  try {
    const stored = cacheFile ? readFileSync(cacheFile) : undefined;
    return stored?.subarray(0, stamp.length).equals(stamp)
      ? stored.subarray(stamp.length)
      : undefined;
  } catch {
    return undefined;
  }
}

const cachedData = readCache();
const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData,
});

if (cacheFile && (!cachedData || script.cachedDataRejected)) {
  process.once('exit', (code) => {
    try {
      if (code === 0) writeFileAtomic(cacheFile, Buffer.concat([stamp, script.createCachedData()]));
    } catch {
      // The next start is only a little slower.
    }
  });
}

// The chunks that load later require the bundle, and must get this copy of it.
const loaded = new Module(bundle);
loaded.loaded = true;
require.cache[bundle] = loaded;
(script.runInThisContext() as ModuleWrapper)(loaded.exports, require, loaded, bundle, __dirname);
