import { join } from 'node:path';
import type { UndoResult } from '../../../shared/changes';
import { TidepoolError } from '../../../shared/errors';
import { sweepPartials } from '../../store/scratch';
import { listedSteps } from './compare';
import { entryAt, isFolder, isSwap, matches, type Step } from './entry';
import {
  backupFolder,
  backupName,
  type Journal,
  journalIds,
  KEPT_DAYS,
  narrowJournal,
  readJournal,
  readJournals,
} from './journal';
import { outcomeOf } from './outcome';
import { attemptEach, type Refusals, requireUnchanged, transition } from './transition';

export interface Undo {
  id: string;
  folder: string;
  /** ISO 8601. */
  appliedAt: string;
  changeCount: number;
}

/** The applies that can be undone, the latest first. */
export async function listUndos(): Promise<Undo[]> {
  return (await readJournals()).map(({ id, folder, appliedAt, steps }) => ({
    id,
    folder,
    appliedAt,
    changeCount: listedSteps(steps).length,
  }));
}

async function requireJournal(id: string): Promise<Journal> {
  const journal = await readJournal(id);
  if (journal === 'missing') {
    throw new TidepoolError('usage', `There is no apply ${id} to undo.`, {
      hint: `It may be undone already, or have expired: backups are kept for ${KEPT_DAYS} days.`,
    });
  }
  if (journal === 'unreadable') {
    throw new TidepoolError(
      'storage',
      `The record of apply ${id} is damaged, or from a newer Tidepool.`,
      {
        hint: `The files that it replaced are in ${backupFolder(id)}. Name another apply to undo that one.`,
      },
    );
  }
  return journal;
}

async function latestJournal(): Promise<Journal> {
  // An unreadable one may be the latest, and then undoing another would be a bad surprise.
  const journals = await Promise.all((await journalIds()).map(requireJournal));
  const [latest] = journals.sort((a, b) => b.appliedAt.localeCompare(a.appliedAt));
  if (!latest) throw new TidepoolError('usage', 'There is no apply to undo.');
  return latest;
}

/** The step back from what is there now, if any is needed. A crash may have left any in between. */
async function stepBack(root: string, step: Step): Promise<Step | undefined> {
  const { path, before, after } = step;
  const actual = await entryAt(root, path);
  if (await matches(join(root, path), actual, before)) return undefined;
  const isUnfinished = actual
    ? isFolder(actual) && (isFolder(before) || isFolder(after))
    : isSwap(step);
  if (isUnfinished) return { path, before: actual, after: before };
  await requireUnchanged(root, path, after);
  return { path, before: after, after: before };
}

/** Puts back what an apply, by default the latest, replaced. What is refused can be tried again. */
export async function undoApply(undoId?: string): Promise<UndoResult> {
  const journal = await (undoId === undefined ? latestJournal() : requireJournal(undoId));
  const { id, folder, steps } = journal;
  // On a disk that is not mounted, every added file would seem to be gone already.
  if (!isFolder(await entryAt(folder, ''))) {
    throw new TidepoolError('bad-file', `Cannot undo apply ${id}: ${folder} is not there.`, {
      hint: 'Put the folder back and try again.',
    });
  }
  sweepPartials();
  const refusals: Refusals = new Map();
  const needed = new Map<string, Step>();
  await attemptEach(steps, refusals, async (step) => {
    const back = await stepBack(folder, step);
    if (back) needed.set(step.path, back);
  });
  await transition(
    folder,
    steps.flatMap(({ path }) => needed.get(path) ?? []),
    ({ path }) => join(backupFolder(id), backupName(path)),
    refusals,
  );
  await narrowJournal(
    journal,
    steps.filter(({ path }) => refusals.has(path)),
  );
  const { done, refused } = outcomeOf(steps, refusals);
  return { restored: done.filter((path) => needed.has(path)), refused };
}
