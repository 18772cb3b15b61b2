// Modules that need no fetching.
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { readScript } from '../store/script-file';
import { findLocalImports } from './local-imports';
import type { Module } from './module';

export function builtIn(name: string): Module {
  return {
    name,
    description: "Nushell's standard library",
    origin: 'Built into Nushell',
    address: { source: name },
    loading: 'built-in',
    root: '',
    base: '',
    entry: '',
    libraries: {},
    declared: [],
    locked: [],
    otherModules: [],
    usesNetwork: false,
    misencoded: [],
    dependencies: [],
    links: [],
  };
}

/** `given` is a folder or a `.nu` file, and `path` is the module's place in that folder. */
export async function loadLocal(given: string, path?: string): Promise<Module> {
  const { locateModule } = await import('./locate');
  const real = realpathSync.native(given);
  const location = basename(real) === 'mod.nu' ? dirname(real) : real;
  const common = {
    dependencies: [],
    links: [],
    origin: location,
    address: { source: location, path },
  };
  if (!statSync(location).isFile())
    return { ...common, root: location, ...locateModule(location, { path }) };
  const root = dirname(location);
  const imported = findLocalImports(location, readScript(location)).files.keys();
  const onlyFiles = [location, ...imported].map((file) =>
    relative(root, file).replaceAll('\\', '/'),
  );
  const layout = locateModule(root, { path: basename(location), isLoneFile: true });
  // These few are copied for each run anyway.
  return { ...common, ...layout, root, onlyFiles, misencoded: onlyFiles };
}
