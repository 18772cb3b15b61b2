import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { innerPath } from '../../modules/inner-path';
import type { Module } from '../../modules/module';
import { listTree } from '../../modules/tree';
import { readScript } from '../../store/script-file';
import { redirectImports } from './redirect-imports';
import { TreeView } from './tree-view';

export interface Adaptation {
  /** Further names for files and folders of the repository. Each appears beside its original. */
  aliases: [name: string, path: string][];
  /** Libraries that a search by name could get wrong, and where each really is. */
  redirects: Map<string, string>;
  /** The folder that holds a dependency's files, as adapted. */
  rootOf: (dependency: Module) => string;
}

function redirectAmbiguous(view: TreeView, tree: string, redirects: Map<string, string>): void {
  const root = join(view.folder, tree);
  for (const { path, isLink } of listTree(root)) {
    if (isLink || !path.endsWith('.nu')) continue;
    let text: string;
    try {
      text = readScript(join(root, path));
    } catch {
      // Nushell will say so, if it ever imports this file.
      continue;
    }
    const redirected = redirectImports(text, (target) => {
      const [library = '', ...below] = target.split('/');
      const real = redirects.get(library);
      return real && !existsSync(join(root, dirname(path), target))
        ? [real, ...below].join('/')
        : undefined;
    });
    if (redirected !== text) view.write(join(tree, path), redirected);
  }
}

function addAlias(view: TreeView, original: string, name: string): void {
  const [source, alias] = [join(view.folder, original), join(dirname(original), name)];
  if (name.endsWith('.nu') || !statSync(source).isFile()) return view.add(source, alias);
  // `use name` finds only a folder, so the file moves one level down and its imports climb back.
  const climb = (target: string): string | undefined =>
    existsSync(join(dirname(source), target)) && target !== name ? `../${target}` : undefined;
  view.write(join(alias, 'mod.nu'), redirectImports(readScript(source), climb));
}

/** Builds, in `folder`, the repository as its module needs to see it. The cache stays as it is. */
export function adaptModule(
  module: Module,
  folder: string,
  { aliases, redirects, rootOf }: Adaptation,
): void {
  const view = new TreeView(folder);
  const tree = basename(module.root);
  for (const path of module.onlyFiles ?? ['']) view.add(join(module.root, path), join(tree, path));
  for (const path of module.misencoded)
    view.write(join(tree, path), readScript(join(module.root, path)));
  for (const [path, text] of Object.entries(module.extraFiles ?? {}))
    view.write(join(tree, path), text);
  if (redirects.size > 0) redirectAmbiguous(view, tree, redirects);
  for (const { at, from, module: linked } of module.links) {
    const root = rootOf(linked);
    view.add(join(root, innerPath(root, '', from)), join(tree, at));
  }
  for (const [name, path] of aliases) addAlias(view, join(tree, path), name);
}
