import { constants } from 'node:fs';
import { chmod, copyFile, lstat, mkdir, rm, symlink, utimes } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pMap from 'p-map';
import { systemCode, TidepoolError } from '../../../shared/errors';
import { formatBytes } from '../../../shared/format';
import type { FetchOptions } from '../../../shared/progress';
import { type Entry, type FileEntry, permissionsOf, sizeOf, stampOf, type Tree } from './entry';
import { hashFile, PARALLEL } from './file-content';
import { OwnFolders } from './own-folders';
import { reasonFor } from './refusal';
import { scanTree } from './scan';

export const MAX_DRAFT_BYTES = 2_000_000_000;
export const MAX_DRAFT_FILES = 100_000;

/** Longer than a tick of the clock that stamps files, so that the first write changes a stamp. */
const CLOCK_TICK_MS = 20;
const NAMED_IN_NOTICE = 5;

async function measure(folder: string, signal?: AbortSignal): Promise<[Tree, bytes: number]> {
  const own = new OwnFolders();
  let [files, bytes] = [0, 0];
  const refuse = (limit: string): never => {
    throw new TidepoolError('bad-file', `${folder} is too large for a draft: over ${limit}.`, {
      hint: 'Choose a folder inside it that holds only what the script needs.',
    });
  };
  const tree = await scanTree(folder, (path, entry) => {
    signal?.throwIfAborted();
    if (++files > MAX_DRAFT_FILES) refuse(`${MAX_DRAFT_FILES.toLocaleString('en')} files`);
    if ((bytes += sizeOf(entry)) > MAX_DRAFT_BYTES) refuse(formatBytes(MAX_DRAFT_BYTES));
    return entry.type === 'folder' && own.hold(join(folder, path))
      ? { type: 'unusable', reason: "It is Tidepool's own folder." }
      : entry;
  });
  return [tree, bytes];
}

async function cloneFile(
  from: string,
  to: string,
  entry: FileEntry,
  onBytes: (count: number) => void,
): Promise<Entry> {
  try {
    await copyFile(from, to, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
    await chmod(to, permissionsOf(entry));
    const hash = await hashFile(to, (chunk) => onBytes(chunk.length));
    await utimes(to, new Date(), entry.modifiedMs / 1000);
    const stats = await lstat(to, { bigint: true });
    return { ...entry, hash, sizeBytes: Number(stats.size), stamp: stampOf(stats) };
  } catch (error) {
    if (!['EACCES', 'EPERM', 'ENOENT'].includes(systemCode(error) ?? '')) throw error;
    await rm(to, { force: true });
    return { type: 'unusable', reason: reasonFor(error) };
  }
}

function reportLeftOut(tree: Tree, { onNotice }: FetchOptions): void {
  const lines = [...tree].flatMap(([path, entry]) =>
    entry.type === 'unusable' ? `Left out of the draft: ${path}. ${entry.reason}` : [],
  );
  for (const line of lines.slice(0, NAMED_IN_NOTICE)) onNotice?.(line);
  if (lines.length > NAMED_IN_NOTICE)
    onNotice?.(`Left out of the draft: ${lines.length - NAMED_IN_NOTICE} more.`);
}

/** Copies `folder` into the empty folder `copy`. Returns what it held, with the copies' stamps. */
export async function copyFolder(
  folder: string,
  copy: string,
  options: FetchOptions,
): Promise<Tree> {
  const message = `Copying ${basename(folder)}`;
  options.onProgress?.({ message });
  const [tree, totalBytes] = await measure(folder, options.signal);
  let doneBytes = 0;
  const onBytes = (count: number): void => {
    options.signal?.throwIfAborted();
    options.onProgress?.({ message, doneBytes: (doneBytes += count), totalBytes });
  };

  const folders = [...tree].flatMap(([path, entry]) =>
    entry.type === 'folder' ? { path: join(copy, path), mode: permissionsOf(entry) } : [],
  );
  for (const { path } of folders) await mkdir(path);
  // Copies that are under way must end before the caller removes their folder.
  const failures: unknown[] = [];
  await pMap(
    tree,
    async ([path, entry]) => {
      if (failures.length > 0 || options.signal?.aborted) return;
      const [from, to] = [join(folder, path), join(copy, path)];
      try {
        if (entry.type === 'link') await symlink(entry.target, to);
        if (entry.type === 'file') tree.set(path, await cloneFile(from, to, entry, onBytes));
      } catch (error) {
        failures.push(error);
      }
    },
    PARALLEL,
  );
  options.signal?.throwIfAborted();
  if (failures.length > 0) throw failures[0];
  for (const { path, mode } of folders.toReversed()) await chmod(path, mode);
  await setTimeout(CLOCK_TICK_MS);
  reportLeftOut(tree, options);
  return tree;
}
