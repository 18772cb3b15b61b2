import { existsSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { type Module, ownLibrary } from '../../modules/module';
import { isImportable } from '../../nu/declarations';
import { quote } from '../../nu/strings';
import { readScript } from '../../store/script-file';
import type { Suite } from './suite';

/** The folders around a file that are modules, the outermost first. */
function enclosingModules(root: string, file: string): string[] {
  const names = file.split('/');
  return names
    .map((_, depth) => join(root, ...names.slice(0, depth)))
    .filter((folder) => existsSync(join(folder, 'mod.nu')));
}

/** An example is written as its module's users would write it, with or without the module's name. */
function exampleImports(root: string, { file, tests }: Suite, modules: Module[]): string[] {
  const code = tests.map(({ body }) => (body.kind === 'example' ? body.code : '')).join(' ');
  const words = new Set(code.split(/[\s(){}|;]+/));
  const path = join(root, file);
  const folders = enclosingModules(root, file);
  const own = posix.basename(file) !== 'mod.nu' && isImportable(readScript(path)) ? [path] : [];
  const named = [
    ...modules.filter(({ name, loading }) => loading === 'use' && words.has(name)).map(ownLibrary),
    ...[...folders, ...own].filter((module) => words.has(basename(module, '.nu'))),
  ];
  return [
    ...folders.map((folder) => `use ${quote(folder)} *`),
    ...named.map((module) => `use ${quote(module)}`),
  ];
}

/** What a suite expects to be loaded beside its own file. */
export function importsFor(root: string, suite: Suite, modules: Module[]): string[] {
  const { file, packageFolder, tests } = suite;
  if (tests[0]?.style === 'example') return exampleImports(root, suite, modules);
  if (packageFolder === undefined || file === posix.join(packageFolder, 'tests/mod.nu')) return [];
  // For its `export-env`.
  return [`use ${quote(join(root, packageFolder, 'tests'))}`];
}
