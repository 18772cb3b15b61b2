import { isAbsolute, posix, relative, sep } from 'node:path';
import type { Tree } from './entry';

const MAX_HOPS = 40;

/** Whether the link at `path` in `tree` may lead out of it. `root` is where the tree belongs. */
export function leadsOut(tree: Tree, path: string, root: string | undefined): boolean {
  let names = path.split('/');
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const prefixes = names.map((_, index) => names.slice(0, index + 1).join('/'));
    const depth = prefixes.findIndex((prefix) => tree.get(prefix)?.type === 'link');
    const link = tree.get(prefixes[depth] ?? '');
    if (link?.type !== 'link') return false;
    const target = link.target.replaceAll(sep, '/');
    // Where `name/..` leads depends on whether `name` is a link, which a later change could make it.
    if (/(^|\/)(?!\.\.?\/)[^/]+\/(.*\/)?\.\.(\/|$)/.test(target)) return true;
    let reached = posix.join(...names.slice(0, depth), target);
    if (isAbsolute(target)) {
      if (root === undefined) return true;
      reached = relative(root, target).replaceAll(sep, '/');
    }
    names = posix.join(reached, ...names.slice(depth + 1)).split('/');
    if (names[0] === '..' || isAbsolute(reached)) return true;
  }
  return true;
}
