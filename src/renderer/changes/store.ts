import { create } from 'zustand';
import type { Change, UndoResult } from '../../shared/changes';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import { counted } from '../../shared/format-count';
import { call } from '../bridge';
import { notify } from '../notifications/store';
import { showOutput } from '../output/store';

export interface ChangesState {
  /** Tells this run's files from the next run's. */
  runId: string;
  /** The real folder, if the run worked in a copy of one. */
  folder?: string;
  changes?: Change[];
  /** What is being done, in words. */
  busy?: string;
  error?: ErrorReport;
  outcome?: { summary: string; refused: UndoResult['refused'] };
  /** Of the applies that can be undone, the latest last. */
  undoIds: string[];
}

/** By the id of its tab. */
export const useChanges = create<Record<string, ChangesState | undefined>>(() => ({}));

export function forgetChanges(tabId: string): void {
  useChanges.setState({ [tabId]: undefined });
}

/** Does something to a tab's files, then lists them again. */
async function act(
  tabId: string,
  busy: string,
  action?: (state: ChangesState) => Promise<Partial<ChangesState>>,
): Promise<void> {
  const before = useChanges.getState()[tabId];
  if (!before) return;
  function update(changes: Partial<ChangesState>): void {
    const now = useChanges.getState()[tabId];
    if (now && now.runId === before?.runId)
      useChanges.setState({ [tabId]: { ...now, ...changes } });
  }
  update({ busy, error: undefined });
  try {
    update((await action?.(before)) ?? {});
    const { folder, changes } = await call('drafts.changes', { tabId });
    // Those with a warning come first, so that a long list cannot bury one.
    changes.sort((a, b) => Number(!a.warning) - Number(!b.warning));
    update({ folder, changes, busy: undefined });
  } catch (error) {
    update({ error: toErrorReport(error), busy: undefined });
  }
}

export const discardChanges = (tabId: string): Promise<void> =>
  act(tabId, 'Discarding', () => call('drafts.discard', { tabId }).then(() => ({})));

/** After a failure, the terminal stays in view to say why. */
export async function collectChanges(
  tabId: string,
  runId: string,
  succeeded: boolean,
): Promise<void> {
  useChanges.setState({ [tabId]: { runId, undoIds: [] } });
  await act(tabId, 'Comparing');
  const { folder, changes } = useChanges.getState()[tabId] ?? {};
  if (succeeded && folder && changes?.length) showOutput(tabId, 'changes');
}

export function keepChanges(tabId: string, paths: string[]): Promise<void> {
  return act(tabId, 'Writing', async ({ folder, undoIds }) => {
    const result = await call('drafts.keep', { tabId, paths });
    if (!result) return {};
    const { applied, refused, undoId } = result;
    const summary = folder
      ? `Applied ${counted(applied.length, 'change')}.`
      : `Saved ${counted(applied.length, 'file')}.`;
    return { outcome: { summary, refused }, undoIds: undoId ? [...undoIds, undoId] : undoIds };
  });
}

const describeUndo = ({ restored }: UndoResult): string =>
  `Undid ${counted(restored.length, 'change')}.`;

export function undoChanges(tabId: string, undoId: string): Promise<void> {
  return act(tabId, 'Undoing', async ({ undoIds }) => {
    const result = await call('drafts.undo', { undoId });
    const { refused } = result;
    return {
      outcome: { summary: describeUndo(result), refused },
      // What was refused can be tried again.
      undoIds: refused.length > 0 ? undoIds : undoIds.filter((id) => id !== undoId),
    };
  });
}

/** It needs no tab, so it still works after the next run or a restart. */
export async function undoLatestApply(): Promise<void> {
  const result = await call('drafts.undoLatest');
  if (result === 'nothing') return notify({ code: 'usage', message: 'There is no apply to undo.' });
  if (!result) return;
  if (result.refused.length > 0) {
    const detail = result.refused.map(({ path, reason }) => `${path}: ${reason}`).join('\n');
    notify({ code: 'bad-file', message: `${describeUndo(result)} These were left alone:`, detail });
  }
  await Promise.all(
    Object.keys(useChanges.getState()).map((tabId) =>
      act(tabId, 'Comparing', () => Promise.resolve({ outcome: undefined })),
    ),
  );
}
