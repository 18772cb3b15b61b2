import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { sweepPartials } from '../../store/scratch';
import {
  type Entry,
  entryAt,
  isFolder,
  isSwap,
  permissionsOf,
  type Step,
  type Tree,
} from './entry';
import { copyVerified, hashFile } from './file-content';
import { backupName, createJournal, expireJournals, narrowJournal } from './journal';
import { leadsOut } from './links';
import { OwnFolders } from './own-folders';
import { Refusal } from './refusal';
import { attemptEach, type Refusals, requireUnchanged, transition } from './transition';

/** The folder that a run worked in, and what it holds now. */
export interface Source {
  copy: string;
  tree: Tree;
}

/** Says why a step may never be taken in `root`, whatever that folder holds. */
export function createGuard(
  tree: Tree,
  root: string | undefined,
): (step: Step) => string | undefined {
  const own = new OwnFolders();
  return ({ path, before, after }) => {
    if (root !== undefined) {
      const place = join(root, path);
      if (own.hold(place) || (own.lieBelow(place) && (before || !isFolder(after))))
        return "It would change Tidepool's own data.";
    }
    if (before?.type === 'unusable') return 'The real one was left out of the draft.';
    if (after?.type === 'unusable') return after.reason;
    if (after?.type === 'link' && leadsOut(tree, path, root))
      return 'It is a link that may lead out of the folder.';
    return undefined;
  };
}

/** What `entry` becomes in the real folder: no setuid bits, and the owner of what it replaces. */
async function asApplied(
  file: string,
  entry?: Entry,
  replaced?: Entry,
): Promise<Entry | undefined> {
  if (entry?.type !== 'file' && entry?.type !== 'folder') return entry;
  const owner = replaced && 'owner' in replaced ? replaced.owner : undefined;
  const tamed = { ...entry, mode: permissionsOf(entry), owner };
  return tamed.type === 'file' ? { ...tamed, hash: await hashFile(file) } : tamed;
}

/** Checks each step against the real folder. Returns those that are left to take there. */
async function prepare(
  root: string,
  source: Source,
  steps: Step[],
  refusals: Refusals,
): Promise<Step[]> {
  const guard = createGuard(source.tree, root);
  const prepared = new Map<string, Step>();
  await attemptEach(steps, refusals, async (step) => {
    const { path } = step;
    const objection = guard(step);
    if (objection) throw new Refusal(objection);
    if (!step.before && isFolder(step.after) && isFolder(await entryAt(root, path))) return;
    const found = await requireUnchanged(root, path, step.before);
    const before =
      found?.type === 'file' && step.before?.type === 'file'
        ? { ...found, hash: step.before.hash }
        : found;
    const after = await asApplied(join(source.copy, path), step.after, before);
    prepared.set(path, { path, before, after });
  });
  return steps.flatMap(({ path }) => prepared.get(path) ?? []);
}

async function backUp(
  root: string,
  steps: Step[],
  backups: string,
  refusals: Refusals,
): Promise<Step[]> {
  await attemptEach(steps, refusals, async ({ path, before }) => {
    if (before?.type !== 'file') return;
    const backup = join(backups, backupName(path));
    await copyVerified(join(root, path), backup, before.hash).catch(async (error: unknown) => {
      await rm(backup, { force: true });
      throw error;
    });
  });
  return steps.filter(({ path }) => !refusals.has(path));
}

export interface Applied {
  /** As they were taken, with hashes. */
  taken: Step[];
  refusals: Refusals;
  undoId?: string;
}

/** Takes `steps` in `root`, once all that is needed to undo them is on the disk. */
export async function applySteps(root: string, source: Source, steps: Step[]): Promise<Applied> {
  sweepPartials();
  const refusals: Refusals = new Map();
  const prepared = await prepare(root, source, steps, refusals);
  if (prepared.length === 0) return { taken: [], refusals };
  const journal = await createJournal(root, (backups) => backUp(root, prepared, backups, refusals));
  await transition(root, journal.steps, ({ path }) => join(source.copy, path), refusals);

  const taken = journal.steps.filter(({ path }) => !refusals.has(path));
  // A swap that failed halfway has removed what was there, which an undo must bring back.
  const halfTaken = new Set<Step>();
  for (const step of journal.steps) {
    if (!refusals.has(step.path) || !isSwap(step)) continue;
    if (!(await entryAt(root, step.path).catch(() => undefined))) halfTaken.add(step);
  }
  const undoable = journal.steps.filter((step) => !refusals.has(step.path) || halfTaken.has(step));
  await narrowJournal(journal, undoable);
  await expireJournals();
  return { taken, refusals, undoId: undoable.length > 0 ? journal.id : undefined };
}
