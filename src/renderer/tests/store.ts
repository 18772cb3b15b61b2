import { create } from 'zustand';
import { toErrorReport } from '../../shared/errors';
import type { TestsTab } from '../../shared/session';
import { changeAccess, useAllAccess } from '../access/store';
import { call, listen } from '../bridge';
import { collectChanges, forgetChanges } from '../changes/store';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { withWaiver } from '../sandbox/waiver';
import { findTab, onTabClosed } from '../tabs/store';
import { loadVersions } from '../versions/store';
import { applyEvent, failedIds, INITIAL, shownTests, type TestsState } from './state';

/** By the id of its tab. */
export const useAllTests = create<Record<string, TestsState | undefined>>(() => ({}));

export const testsOf = (tabId: string): TestsState => useAllTests.getState()[tabId] ?? INITIAL;
export const useTests = (tabId: string): TestsState => useAllTests((all) => all[tabId] ?? INITIAL);

export function updateTests(tabId: string, changes: Partial<TestsState>): void {
  if (findTab(tabId)) useAllTests.setState({ [tabId]: { ...testsOf(tabId), ...changes } });
}

export function connectTests(): void {
  listen('tests.event', ({ tabId, event }) =>
    updateTests(tabId, applyEvent(testsOf(tabId), event)),
  );
  onTabClosed((tabId) => {
    if (testsOf(tabId).isActive) stopTests(tabId);
    useAllTests.setState({ [tabId]: undefined });
  });
}

export async function listTests(tabId: string, project: string): Promise<void> {
  try {
    const { tests, warnings, failed } = await call('tests.list', { project });
    updateTests(tabId, { tests, warnings, failedBefore: failed, listError: undefined });
  } catch (error) {
    updateTests(tabId, { listError: toErrorReport(error) });
  }
}

/** Without `ids`, all of them. */
export async function runTests(
  tab: TestsTab,
  ids?: string[],
  noSandbox = useSandbox.getState().waived,
): Promise<void> {
  const { id: tabId, project, nuVersion, limits } = tab;
  const before = testsOf(tabId);
  if (before.isActive) return;
  const range = tab.range?.trim();
  const isDraft = range === undefined && !!useAllAccess.getState()[tabId]?.draftFolder;
  if (isDraft) forgetChanges(tabId);
  updateTests(tabId, {
    isActive: true,
    error: undefined,
    notices: [],
    unavailable: {},
    failedBefore: failedIds(before),
  });
  try {
    const settings = { nuVersion, noSandbox, ...limits };
    // The first run is where the tab gets what was remembered for its project.
    await changeAccess(
      tabId,
      withWaiver(noSandbox, call('tests.run', { tabId, project, ids, range, settings })),
    );
  } catch (thrown) {
    const error = toErrorReport(thrown);
    if (error.code !== 'cancelled') updateTests(tabId, { error });
  }
  updateTests(tabId, { isActive: false, pending: {}, progress: undefined });
  if (isDraft && findTab(tabId)) await collectChanges(tabId, crypto.randomUUID(), false);
  // It may have installed some.
  attempt(loadVersions('offline'));
}

export function runShownTests(tab: TestsTab, noSandbox?: boolean): Promise<void> {
  const state = testsOf(tab.id);
  return runTests(tab, state.filter ? shownTests(state).map(({ id }) => id) : undefined, noSandbox);
}

export const runFailedTests = (tab: TestsTab): Promise<void> =>
  runTests(tab, failedIds(testsOf(tab.id)));

export function stopTests(tabId: string): void {
  attempt(call('tests.stop', { tabId }));
}

/** Whether the tests work in a throwaway copy of the project. */
export function setInCopy({ id: tabId, project }: TestsTab, isOn: boolean): Promise<unknown> {
  return changeAccess(
    tabId,
    isOn ? call('tests.useDraft', { tabId, project }) : call('drafts.leaveFolder', { tabId }),
  );
}
