import { create } from 'zustand';
import type { FenceResult } from '../../shared/documents-ipc';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Fence } from '../../shared/fences';
import type { Progress } from '../../shared/progress';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { withWaiver } from '../sandbox/waiver';
import { findTab, onTabClosed, updateTab } from '../tabs/store';

/** A Markdown text in a tab: a file's, or a module's README. */
export interface Page {
  tabId: string;
  text: string;
  path?: string;
  isReadme?: boolean;
}

/** A fence is known by its code, so that it keeps its edit and its result when the text above it changes. */
export interface KeyedFence extends Fence {
  key: string;
}

export interface Outcome extends FenceResult {
  nuVersion: string;
  /** The lines of the earlier fences that failed, whose definitions it therefore lacked. */
  failedBefore: number[];
}

interface PageState {
  /** By the key of each fence. */
  outcomes: Record<string, Outcome | undefined>;
  /** With no key, all of them. */
  running?: { key?: string; progress?: Progress };
  failure?: { key?: string; error: ErrorReport };
  isPresenting?: boolean;
  /** Where the reader was when it was last shown. `field` is the label of the code that had the keyboard. */
  place?: { scrollTop: number; field?: string; caret?: number };
}

const INITIAL: PageState = { outcomes: {} };

export const usePageStates = create<Record<string, PageState | undefined>>(() => ({}));
export const pageState = (tabId: string): PageState => usePageStates.getState()[tabId] ?? INITIAL;

export function updatePage(tabId: string, changes: Partial<PageState>): void {
  if (findTab(tabId)) usePageStates.setState({ [tabId]: { ...pageState(tabId), ...changes } });
}

export function withKeys(fences: Fence[]): KeyedFence[] {
  const seen = new Map<string, number>();
  return fences.map((fence) => {
    seen.set(fence.code, (seen.get(fence.code) ?? 0) + 1);
    return { ...fence, key: `${seen.get(fence.code)} ${fence.code}` };
  });
}

/** With no code, it takes the edit back. */
export function editFence(tabId: string, key: string, code?: string): void {
  const others = Object.entries(findTab(tabId)?.fenceEdits ?? {}).filter(
    ([other]) => other !== key,
  );
  updateTab(tabId, {
    fenceEdits: { ...Object.fromEntries(others), ...(code !== undefined && { [key]: code }) },
  });
}

export function stopPage(tabId: string): void {
  attempt(call('documents.stop', { tabId }));
}

/** Runs one fence after those before it, or with none, all. */
export async function runPage(
  page: Page,
  only?: KeyedFence,
  noSandbox = useSandbox.getState().waived,
): Promise<void> {
  const { tabId } = page;
  if (pageState(tabId).running) return;
  updatePage(tabId, { running: { key: only?.key }, failure: undefined });
  try {
    const fences = withKeys((await import('../../shared/fences')).findFences(page.text));
    const { fenceEdits = {}, nuVersion: chosen } = findTab(tabId) ?? {};
    const edits: Record<string, string> = {};
    for (const { key, line } of fences)
      if (fenceEdits[key] !== undefined) edits[line] = fenceEdits[key];
    const { nuVersion, results } = await withWaiver(
      noSandbox,
      call('documents.run', {
        ...page,
        edits,
        through: only?.line,
        nuVersion: chosen,
        noSandbox,
      }),
    );
    const failed = fences.filter(
      ({ line, options }) =>
        !options.includes('try') && results.some((one) => one.line === line && one.hasFailed),
    );
    const outcomes = { ...pageState(tabId).outcomes };
    for (const { key, line } of only ? [only] : fences) {
      const result = results.find((one) => one.line === line);
      const failedBefore = failed.map((fence) => fence.line).filter((other) => other < line);
      outcomes[key] = result && { ...result, nuVersion, failedBefore };
    }
    updatePage(tabId, { outcomes, running: undefined });
  } catch (thrown) {
    const error = toErrorReport(thrown);
    updatePage(tabId, {
      running: undefined,
      failure: error.code === 'cancelled' ? undefined : { key: only?.key, error },
    });
  }
}

export function connectDocuments(): void {
  listen('documents.progress', ({ tabId, progress }) => {
    const { running } = pageState(tabId);
    if (running) updatePage(tabId, { running: { ...running, progress } });
  });
  onTabClosed((tabId) => {
    if (pageState(tabId).running) stopPage(tabId);
    usePageStates.setState({ [tabId]: undefined });
  });
}
