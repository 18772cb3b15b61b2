import { join } from 'node:path';
import pMap from 'p-map';
import { TidepoolError } from '../../../shared/errors';
import { formatBytes } from '../../../shared/format';
import { MAX_DRAFT_BYTES, MAX_DRAFT_FILES } from './copy-folder';
import { type Entry, isFolder, matches, sizeOf, type Step, type Tree } from './entry';
import { PARALLEL } from './file-content';
import { ancestorsOf, byPath } from './paths';
import { scanTree } from './scan';

const MAX_COMPARED_FILES = 2 * MAX_DRAFT_FILES;

export function scanCopy(copy: string): Promise<Tree> {
  let files = 0;
  return scanTree(copy, (_, entry) => {
    if (++files > MAX_COMPARED_FILES) {
      throw new TidepoolError(
        'bad-file',
        `The run left over ${MAX_COMPARED_FILES.toLocaleString('en')} files, too many to compare.`,
        { hint: 'Have the script remove what it does not mean to keep.' },
      );
    }
    return sizeOf(entry) > MAX_DRAFT_BYTES
      ? { type: 'unusable', reason: `It is larger than ${formatBytes(MAX_DRAFT_BYTES)}.` }
      : entry;
  });
}

async function isUnchanged(path: string, before?: Entry, after?: Entry): Promise<boolean> {
  // What was left out of the copy has not been deleted from it.
  if (before?.type === 'unusable') return after === undefined;
  if (before?.type === 'file' && after?.type === 'file' && before.stamp === after.stamp)
    return true;
  return matches(path, after, before).catch(() => false);
}

/** The steps from `baseline` to `current`, the tree now in `copy`, in order of path. */
export async function compareTrees(copy: string, baseline: Tree, current: Tree): Promise<Step[]> {
  const isHidden = (path: string): boolean =>
    ancestorsOf(path).some((folder) => current.get(folder)?.type === 'unusable');
  const steps: Step[] = [];
  await pMap(
    new Set([...baseline.keys(), ...current.keys()]),
    async (path) => {
      const [before, after] = [baseline.get(path), current.get(path)];
      if (!after && isHidden(path)) return;
      if (!(await isUnchanged(join(copy, path), before, after)))
        steps.push({ path, before, after });
    },
    PARALLEL,
  );
  return steps.sort(byPath);
}

/** Leaves out each added or deleted folder that the steps inside it already stand for. */
export function listedSteps(steps: Step[]): Step[] {
  const parents = new Set(steps.flatMap(({ path }) => ancestorsOf(path)));
  return steps.filter(
    ({ path, before, after }) =>
      !(parents.has(path) && !(before && after) && isFolder(before ?? after)),
  );
}

/** The listed steps at `paths`, with the folders that they need or leave empty. */
export function chooseSteps(steps: Step[], paths: string[]): Step[] {
  const wanted = new Set(paths);
  const listed = new Set(listedSteps(steps));
  const parentsOf = (isChosen: boolean): Set<string> =>
    new Set(
      [...listed].flatMap(({ path }) => (wanted.has(path) === isChosen ? ancestorsOf(path) : [])),
    );
  const [needed, stillFilled] = [parentsOf(true), parentsOf(false)];
  return steps.filter((step) =>
    listed.has(step)
      ? wanted.has(step.path)
      : needed.has(step.path) && (step.after !== undefined || !stillFilled.has(step.path)),
  );
}
