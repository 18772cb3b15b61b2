import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { TidepoolError } from '../../shared/errors';

export const MAX_MODULE_FILES = 100_000;
export const MAX_MODULE_BYTES = 500_000_000;

export interface TreeEntry {
  /** Below the root, with forward slashes. */
  path: string;
  isLink: boolean;
}

export function tooLarge(name: string, limit: string): TidepoolError {
  return new TidepoolError(
    'bad-source',
    `${name} is too large for a module: it holds more than ${limit}.`,
  );
}

/** Every file and link below `root`, sorted folder by folder. Links are not followed, and `.git` is left out. */
export function listTree(root: string): TreeEntry[] {
  const entries: TreeEntry[] = [];
  const visit = (folder: string): void => {
    const children = readdirSync(join(root, folder), { withFileTypes: true });
    for (const child of children.sort((a, b) =>
      Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)),
    )) {
      if (child.name === '.git') continue;
      if (child.isDirectory()) visit(`${folder}${child.name}/`);
      else if (child.isFile() || child.isSymbolicLink())
        entries.push({ path: folder + child.name, isLink: child.isSymbolicLink() });
      if (entries.length > MAX_MODULE_FILES) throw tooLarge(root, '100,000 files');
    }
  };
  visit('');
  return entries;
}
