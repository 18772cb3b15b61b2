import { readFileSync, readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Checkout } from '../checkout';
import { listTree } from '../tree';

/** A file of a commit as quiver writes it out, which turns a link into a file that holds its target. */
export interface ExportedFile {
  path: string;
  read: () => Buffer;
}

export type ExportedCheckout = Pick<Checkout, 'root' | 'refusedLinks'>;

const NAME_KEYS = /^(name|package_name)$/i;
const ENTRY_KEYS = /^(module|module_path|module-dir|entry|entrypoint|main)$/i;

const compareBytes = (a: string, b: string): number =>
  Buffer.compare(Buffer.from(a), Buffer.from(b));

/** In the order of Rust's paths, which compares folder by folder. */
export function exportedFiles({ root, refusedLinks }: ExportedCheckout): ExportedFile[] {
  const sortKey = ({ path }: ExportedFile): string => path.replaceAll('/', '\0');
  return [
    ...listTree(root).map(({ path, isLink }) => ({
      path,
      read: () =>
        isLink ? readlinkSync(join(root, path), 'buffer') : readFileSync(join(root, path)),
    })),
    ...Object.entries(refusedLinks).map(([path, target]) => ({
      path,
      read: () => Buffer.from(target),
    })),
  ].sort((a, b) => compareBytes(sortKey(a), sortKey(b)));
}

/** quiver reads nupm.nuon line by line, not as NUON. What it misses that way has to be missed here too. */
function hintIn(text: string, keys: RegExp): string | undefined {
  for (const line of text.split('\n').map((whole) => whole.replace(/#.*/s, ''))) {
    for (const pattern of [/^([^:]*):(.*)/s, /^([^=]*)=(.*)/s]) {
      const [, key = '', rest = ''] = pattern.exec(line) ?? [];
      if (!keys.test(key.trim().replace(/^["']+|["']+$/g, ''))) continue;
      const [, , quoted, bare] =
        /^(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|([^\s,}\]"'][^\s,}\]]*))/.exec(rest.trim()) ?? [];
      const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
      if (value) return value;
    }
  }
  return undefined;
}

/** The folder that quiver installs as the module `name`, if the repository has any mod.nu. */
export function quiverFolder(files: ExportedFile[], name: string): string | undefined {
  const folders = files.flatMap(({ path }) =>
    posix.basename(path) === 'mod.nu' ? posix.dirname(path) : [],
  );
  const nupm =
    files
      .find(({ path }) => path === 'nupm.nuon')
      ?.read()
      .toString() ?? '';
  const packageName = hintIn(nupm, NAME_KEYS);
  const entry = hintIn(nupm, ENTRY_KEYS)
    ?.trim()
    .replaceAll('\\', '/')
    .replace(/(?<=^|\/)mod\.nu$/, '.');
  const hinted = [entry, packageName, '.', name].flatMap((path) =>
    path && !path.split('/').includes('..') ? posix.normalize(path).replace(/\/$/, '') : [],
  );
  const rank = (folder: string): number =>
    [packageName, name, posix.basename(folder)].indexOf(posix.basename(folder));
  const depth = (folder: string): number => folder.split('/').length;
  const best =
    hinted.find((folder) => folders.includes(folder)) ??
    folders.sort((a, b) => rank(a) - rank(b) || depth(a) - depth(b) || compareBytes(a, b))[0];
  return best === '.' ? '' : best;
}
