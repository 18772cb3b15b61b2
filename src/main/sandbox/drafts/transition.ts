import { chmod, lchown, link, mkdir, rename, rmdir, symlink, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import pMap from 'p-map';
import { systemCode } from '../../../shared/errors';
import { reservePartial } from '../../store/scratch';
import { type Entry, entryAt, isFolder, matches, requireParents, type Step } from './entry';
import { copyVerified, PARALLEL } from './file-content';
import { reasonFor, Refusal } from './refusal';

/** Why each path was refused. */
export type Refusals = Map<string, string>;

/** Does `work` for each step that is not refused yet, and notes why it failed where it does. */
export async function attemptEach(
  steps: Step[],
  refusals: Refusals,
  work: (step: Step) => Promise<void>,
  pace = PARALLEL,
): Promise<void> {
  await pMap(
    steps,
    async (step) => {
      if (refusals.has(step.path)) return;
      await work(step).catch((error: unknown) => refusals.set(step.path, reasonFor(error)));
    },
    pace,
  );
}

/** Refuses unless `path` still holds `expected`. Returns what it found. */
export async function requireUnchanged(
  root: string,
  path: string,
  expected: Entry | undefined,
): Promise<Entry | undefined> {
  const actual = await entryAt(root, path);
  if (await matches(join(root, path), actual, expected)) return actual;
  if (!expected) throw new Refusal('Something else of that name is there already.');
  throw new Refusal(`It was ${actual ? 'changed' : 'removed'} outside Tidepool in the meantime.`);
}

/** Only root may give a file away, so for others it stays their own. */
const ignoreFailure = (): void => undefined;

/** Unlike a rename, a hard link never replaces a file. Not every file system has them. */
async function renameToFreeName(from: string, to: string): Promise<void> {
  await link(from, to).catch((error: unknown) => {
    if (systemCode(error) === 'EEXIST') throw error;
    return rename(from, to);
  });
}

/** Builds a file or link beside its place, so that it appears there whole or not at all. */
async function place(root: string, { path, before, after }: Step, source: string): Promise<void> {
  await requireParents(root, path);
  const destination = join(root, path);
  const partial = reservePartial(dirname(destination));
  try {
    if (after?.type === 'link') await symlink(after.target, partial.path);
    if (after?.type === 'file') {
      await copyVerified(source, partial.path, after.hash, async (copy) => {
        if (after.owner) await copy.chown(after.owner.uid, after.owner.gid).catch(ignoreFailure);
        await copy.chmod(after.mode);
        await copy.utimes(new Date(), after.modifiedMs / 1000);
      });
    }
    const replaced = await requireUnchanged(root, path, isFolder(before) ? undefined : before);
    if (replaced || after?.type === 'link') await rename(partial.path, destination);
    else await renameToFreeName(partial.path, destination);
  } finally {
    partial.release();
  }
}

async function remove(root: string, { path, before }: Step): Promise<void> {
  await requireParents(root, path);
  if (isFolder(before)) return rmdir(join(root, path));
  await requireUnchanged(root, path, before);
  await unlink(join(root, path));
}

async function makeFolder(root: string, { path, after }: Step): Promise<void> {
  await requireParents(root, path);
  await mkdir(join(root, path), 0o700);
  if (after?.type === 'folder' && after.owner)
    await lchown(join(root, path), after.owner.uid, after.owner.gid).catch(ignoreFailure);
}

/** Keeps the setgid and sticky bits that the folder has, which say how it is shared. */
async function setFolderMode(root: string, path: string, mode: number): Promise<void> {
  const folder = await entryAt(root, path);
  if (folder?.type !== 'folder') return;
  const wanted = (folder.mode & 0o3000) | mode;
  if (wanted !== folder.mode) await chmod(join(root, path), wanted);
}

/**
 * Takes each path below `root` from `before` to `after`, and adds those that it must leave to
 * `refusals`. The steps are in order of path. `sourceOf` says where a new file's content is.
 */
export async function transition(
  root: string,
  steps: Step[],
  sourceOf: (step: Step) => string,
  refusals: Refusals,
): Promise<void> {
  const inTurn = { concurrency: 1 };
  const phase = (chosen: Step[], work: (step: Step) => Promise<void>, pace = PARALLEL) =>
    attemptEach(chosen, refusals, work, pace);
  const admitted = steps.filter(({ path }) => !refusals.has(path));
  const oldFolders = admitted.filter(({ before }) => isFolder(before));
  const inTheWay = admitted.filter(({ before, after }) =>
    isFolder(before) ? !isFolder(after) : before && (!after || isFolder(after)),
  );

  // A read-only folder is opened for the work inside it, and gets its final mode last.
  await phase(
    oldFolders,
    async ({ path, before }) => {
      if (before?.type === 'folder') await setFolderMode(root, path, before.mode | 0o700);
    },
    inTurn,
  );
  await phase(inTheWay.toReversed(), (step) => remove(root, step), inTurn);
  await phase(
    admitted.filter(({ before, after }) => isFolder(after) && !isFolder(before)),
    (step) => makeFolder(root, step),
    inTurn,
  );
  await phase(
    admitted.filter(({ after }) => after && !isFolder(after)),
    (step) => place(root, step, sourceOf(step)),
  );
  for (const { path, before, after } of admitted.toReversed()) {
    const final = refusals.has(path) ? before : after;
    if (final?.type !== 'folder') continue;
    await setFolderMode(root, path, final.mode).catch((error: unknown) =>
      refusals.set(path, reasonFor(error)),
    );
  }
}
