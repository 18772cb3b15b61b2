import { mkdirSync } from 'node:fs';
import { access, constants, mkdir, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { ApplyResult, Change, ChangeContent } from '../../../shared/changes';
import { systemCode, TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { realPathOf } from '../../store/real-path';
import { removeTreeAsync } from '../../store/remove-tree-async';
import { createScratch } from '../../store/scratch';
import { type Applied, applySteps, createGuard } from './apply';
import { chooseSteps, compareTrees, listedSteps, scanCopy } from './compare';
import { copyFolder } from './copy-folder';
import { sizeOf, type Step, type Tree } from './entry';
import { readJournal } from './journal';
import { outcomeOf } from './outcome';
import { OwnFolders } from './own-folders';
import { byPath, isPlainPath } from './paths';
import { readSides } from './sides';
import { warningFor } from './warnings';

function describe(step: Step, objection: string | undefined): Change {
  const { path, before, after } = step;
  const entry = after ?? before;
  const warning = objection ? `Cannot be applied. ${objection}` : warningFor(step);
  return {
    path,
    kind: after ? (before ? 'changed' : 'added') : 'deleted',
    type: entry?.type === 'folder' || entry?.type === 'link' ? entry.type : 'file',
    sizeBytes: sizeOf(entry),
    ...(warning && { warning }),
  };
}

function refuseOwnFolder(folder: string): void {
  if (!new OwnFolders().hold(folder)) return;
  throw new TidepoolError('bad-file', `${folder} holds Tidepool's own data.`, {
    hint: 'Choose another folder.',
  });
}

const copyIn = (scratch: string): string => join(scratch, 'draft');

/** A folder for a run to work in, and the way from there to the user's own files. */
export class Draft {
  readonly workingFolder: { path: string; shownAt?: string };
  /** For each apply that can be undone, its steps from the baseline as it was. */
  private applies: { undoId: string; steps: Step[] }[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly scratch: string,
    /** What the real folder holds, as far as this draft knows. */
    private readonly baseline: Tree,
    /** The real folder, if it is a copy of one. */
    readonly folder?: string,
  ) {
    this.workingFolder = { path: copyIn(scratch), shownAt: folder };
  }

  changes(): Promise<Change[]> {
    return this.inTurn(async () => {
      const { tree, steps } = await this.compare();
      const guard = createGuard(tree, this.folder);
      return listedSteps(steps).map((step) => describe(step, guard(step)));
    });
  }

  content(path: string): Promise<ChangeContent> {
    return this.inTurn(() => {
      if (!isPlainPath(path)) throw new TidepoolError('usage', `${path} is not in the draft.`);
      const [folder, entry] = [this.folder, this.baseline.get(path)];
      return readSides(
        path,
        this.workingFolder.path,
        folder && entry ? { folder, entry } : undefined,
      );
    });
  }

  /** Makes those changes, or all, in the real folder. They leave the list until they are undone. */
  apply(paths?: string[]): Promise<ApplyResult> {
    return this.inTurn(async () => {
      if (this.folder === undefined) {
        throw new TidepoolError('usage', 'This run had no folder to apply its changes to.', {
          hint: 'Save its files instead.',
        });
      }
      const { tree, steps } = await this.compare();
      const chosen = paths ? chooseSteps(steps, paths) : steps;
      const applied = await applySteps(
        this.folder,
        { copy: this.workingFolder.path, tree },
        chosen,
      );
      this.advanceBaseline(chosen, applied);
      return resultOf(chosen, applied, paths);
    });
  }

  /** Copies those added and changed files, or all, into `destination`. It never overwrites. */
  saveTo(destination: string, paths?: string[]): Promise<ApplyResult> {
    return this.inTurn(async () => {
      const root = realPathOf(resolve(destination));
      refuseOwnFolder(root);
      const { tree, steps } = await this.compare();
      const present = listedSteps(steps).flatMap(({ path, after }) => (after ? path : []));
      const additions = [...tree].map(([path, after]) => ({ path, after })).sort(byPath);
      const chosen = chooseSteps(additions, paths ?? present);
      await mkdir(root, { recursive: true });
      const applied = await applySteps(root, { copy: this.workingFolder.path, tree }, chosen);
      return resultOf(chosen, applied, paths);
    });
  }

  discard(): Promise<void> {
    return this.inTurn(() => removeTreeAsync(this.scratch));
  }

  /** A second click must see what the first has done. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async compare(): Promise<{ tree: Tree; steps: Step[] }> {
    await this.rewindUndone();
    const tree = await scanCopy(this.workingFolder.path);
    return { tree, steps: await compareTrees(this.workingFolder.path, this.baseline, tree) };
  }

  private setBaseline(path: string, entry: Step['before']): void {
    if (entry) this.baseline.set(path, entry);
    else this.baseline.delete(path);
  }

  private advanceBaseline(chosen: Step[], { taken, refusals, undoId }: Applied): void {
    // A new folder that was there already counts as applied, though no step was taken.
    for (const { path, after } of [...chosen, ...taken]) {
      if (!refusals.has(path)) this.setBaseline(path, after);
    }
    const paths = new Set(taken.map(({ path }) => path));
    if (undoId)
      this.applies.unshift({ undoId, steps: chosen.filter(({ path }) => paths.has(path)) });
  }

  /** An undo, which any process may have made, takes its steps out of the journal. */
  private async rewindUndone(): Promise<void> {
    for (const apply of this.applies) {
      const journal = await readJournal(apply.undoId);
      if (journal === 'unreadable') continue;
      const standing = new Set(journal === 'missing' ? [] : journal.steps.map(({ path }) => path));
      for (const { path, before } of apply.steps) {
        if (!standing.has(path)) this.setBaseline(path, before);
      }
      apply.steps = apply.steps.filter(({ path }) => standing.has(path));
    }
    this.applies = this.applies.filter(({ steps }) => steps.length > 0);
  }
}

function resultOf(
  chosen: Step[],
  { refusals, undoId }: Applied,
  asked: string[] = [],
): ApplyResult {
  const { done, refused } = outcomeOf(chosen, refusals);
  const known = new Set(chosen.map(({ path }) => path));
  const unknown = asked
    .filter((path) => !known.has(path))
    .map((path) => ({ path, reason: 'It is not among the changes.' }));
  return { applied: done, refused: [...refused, ...unknown], ...(undoId && { undoId }) };
}

async function openFolder(folder: string): Promise<string> {
  let reason = 'it is a file, not a folder';
  try {
    await access(folder, constants.R_OK);
    if ((await stat(folder)).isDirectory()) return await realpath(folder);
  } catch (error) {
    reason =
      systemCode(error) === 'EACCES'
        ? 'you have no permission to read it'
        : 'there is no such folder';
  }
  throw new TidepoolError('bad-file', `Cannot make a draft of ${folder}: ${reason}.`);
}

function scratchWithCopy(): string {
  const scratch = createScratch();
  mkdirSync(copyIn(scratch));
  return scratch;
}

/** A throwaway copy of `folder`. */
export async function createDraft(folder: string, options: FetchOptions = {}): Promise<Draft> {
  const real = await openFolder(folder);
  refuseOwnFolder(real);
  const scratch = scratchWithCopy();
  try {
    return new Draft(scratch, await copyFolder(real, copyIn(scratch), options), real);
  } catch (error) {
    await removeTreeAsync(scratch);
    throw error;
  }
}

/** The working folder of an ordinary run, whose files can be saved afterwards. */
export function emptyDraft(): Draft {
  return new Draft(scratchWithCopy(), new Map());
}
