import { renameSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { systemCode } from '../../../shared/errors';
import type { CachedModule } from '../../../shared/module-cache';
import { cachePath } from '../../store/folders';
import { createScratch, publishFolder, removeTree } from '../../store/scratch';
import { factsIn } from '../checkout';
import { claimsOn, heldCheckouts, pathsIn } from './usage';

export const folderOf = ({ id }: CachedModule): string => cachePath('modules', id);

/** This process's own claims don't count, or the app could not remove a module that it has just shown. */
function isInUse(folder: string, held: Set<string>): boolean {
  return (
    held.has(basename(folder)) ||
    claimsOn(folder).some(({ isActive, isOurs }) => isActive && !isOurs)
  );
}

/** Every checkout, the most recently used first. One that has lost its record is named by its folder. */
export function readEntries(): CachedModule[] {
  const held = heldCheckouts();
  return pathsIn(cachePath('modules'))
    .flatMap((folder) => {
      const id = basename(folder);
      const [, name, commit] = /^(.+)-([\da-f]{40,64})$/.exec(id) ?? [];
      const stats = statSync(folder, { throwIfNoEntry: false });
      if (!name || !commit || !stats?.isDirectory()) return [];
      const facts = factsIn(folder).read();
      const uses = claimsOn(folder).map(({ madeAtMs }) => madeAtMs);
      return {
        id,
        url: facts?.url ?? name,
        commit,
        sizeBytes: facts?.sizeBytes ?? 0,
        lastUsedAt: new Date(uses.length > 0 ? Math.max(...uses) : stats.mtimeMs).toISOString(),
        inUse: isInUse(folder, held),
      };
    })
    .sort((a, b) => b.lastUsedAt.localeCompare(a.lastUsedAt));
}

/** Takes a checkout out of the cache in one step, unless it is in use. Returns whether it did. */
export function removeEntry(entry: CachedModule): boolean {
  if (entry.inUse) return false;
  const scratch = createScratch();
  const moved = join(scratch, entry.id);
  try {
    renameSync(folderOf(entry), moved);
    // A run may have claimed it since it was listed.
    if (isInUse(moved, heldCheckouts())) {
      publishFolder(moved, folderOf(entry));
      return false;
    }
    removeTree(cachePath('signatures', entry.commit));
    return true;
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return false;
    throw error;
  } finally {
    removeTree(scratch);
  }
}
