import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import pMap from 'p-map';
import { type Entry, readEntry, type Tree } from './entry';
import { PARALLEL } from './file-content';
import { reasonFor } from './refusal';

const unusable = (error: unknown): Entry => ({ type: 'unusable', reason: reasonFor(error) });

/**
 * Lists everything below `root` without following links. `admit` sees each entry first: it may
 * replace it, or throw to end the scan.
 */
export async function scanTree(
  root: string,
  admit: (path: string, entry: Entry) => Entry,
): Promise<Tree> {
  const tree: Tree = new Map();
  const folders = [''];
  for (const folder of folders) {
    let names: string[] = [];
    try {
      names = await readdir(join(root, folder));
    } catch (error) {
      if (folder === '') throw error;
      tree.set(folder, unusable(error));
    }
    await pMap(
      names,
      async (name) => {
        const path = posix.join(folder, name);
        const entry = admit(path, await readEntry(join(root, path)).catch(unusable));
        tree.set(path, entry);
        if (entry.type === 'folder') folders.push(path);
      },
      PARALLEL,
    );
  }
  return tree;
}
