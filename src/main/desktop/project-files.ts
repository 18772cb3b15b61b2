import { readdir, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import type { FolderListing } from '../../shared/project-ipc';
import { isInside } from '../store/containment';
import { cachePath, dataPath } from '../store/folders';
import { realPathOf } from '../store/real-path';

const MAX_ENTRIES = 2000;

/** Git's hooks and Tidepool's own records decide what runs unsandboxed, so they are no part of a project. */
export function isProjectFile(root: string, path: string): boolean {
  const real = realPathOf(path);
  return (
    isInside(root, real) &&
    !relative(root, real).toLowerCase().split(sep).includes('.git') &&
    ![dataPath(), cachePath()].some((own) => isInside(realPathOf(own), real))
  );
}

/** One level of a project's tree, folders first. */
export async function listFolder(root: string, folder: string): Promise<FolderListing> {
  const found = await readdir(folder, { withFileTypes: true });
  const byName = new Intl.Collator(undefined, { numeric: true });
  const entries = await Promise.all(
    found
      .filter(({ name }) => name !== '.git' && !name.endsWith('.partial'))
      .sort((a, b) => byName.compare(a.name, b.name))
      .slice(0, MAX_ENTRIES)
      .map(async (entry) => {
        const path = join(folder, entry.name);
        const isLink = entry.isSymbolicLink();
        const target = isLink ? await stat(path).catch(() => undefined) : entry;
        const isOpenable = target && (target.isFile() || target.isDirectory());
        if (!isOpenable || (isLink && !isProjectFile(root, path))) return [];
        return [{ name: entry.name, path, isFolder: target.isDirectory() }];
      }),
  );
  return {
    entries: entries.flat().sort((a, b) => Number(b.isFolder) - Number(a.isFolder)),
    omitted: Math.max(0, found.length - MAX_ENTRIES),
  };
}
