import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { ModulePage } from '../../shared/module-page';
import type { Freshness, Progress } from '../../shared/progress';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';
import { checkSandbox, useSandbox } from '../sandbox/store';
import { onTabClosed, updateTab, useTabs } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { loadVersions } from '../versions/store';

export interface PageState {
  /** Tells the latest load from those that it overtook. */
  loadId: string;
  /** Set while it loads. */
  progress?: Progress;
  /** The last one that loaded. It stays during the next load, and if that fails. */
  page?: ModulePage;
  error?: ErrorReport;
  notices: string[];
}

/** By the id of its tab. */
export const usePages = create<Record<string, PageState>>(() => ({}));

function updatePage(tabId: string, change: (state: PageState) => Partial<PageState>): void {
  const state = usePages.getState()[tabId];
  if (state) usePages.setState({ [tabId]: { ...state, ...change(state) } });
}

export function connectPages(): void {
  listen('modules.progress', ({ pageId, progress }) =>
    updatePage(pageId, (state) => ({ progress: state.progress && progress })),
  );
  listen('modules.notice', ({ pageId, message }) =>
    updatePage(pageId, ({ notices }) => ({ notices: [...new Set([...notices, message])] })),
  );
  useTabs.subscribe(({ tabs, activeId }, before) => {
    for (const tab of tabs) {
      if (tab.kind !== 'module') continue;
      const old = before.tabs.find(({ id }) => id === tab.id);
      const same =
        old?.kind === 'module' && old.address === tab.address && old.nuVersion === tab.nuVersion;
      // A restored page waits until it is shown.
      if (usePages.getState()[tab.id] ? !same : tab.id === activeId) attempt(loadPage(tab));
    }
  });
  onTabClosed((pageId) => {
    const { [pageId]: closed, ...others } = usePages.getState();
    if (!closed) return;
    usePages.setState(others, true);
    attempt(call('modules.close', { pageId }));
  });
}

export async function loadPage(
  { id, address, nuVersion }: ModuleTab,
  {
    freshness,
    noSandbox = useSandbox.getState().waived,
  }: { freshness?: Freshness; noSandbox?: boolean } = {},
): Promise<void> {
  const loadId = crypto.randomUUID();
  const isLatest = (): boolean => usePages.getState()[id]?.loadId === loadId;
  const progress = { message: 'Opening the module' };
  usePages.setState((pages) => ({
    [id]: { loadId, progress, page: pages[id]?.page, notices: [] },
  }));
  try {
    const page = await call('modules.inspect', {
      pageId: id,
      address,
      nuVersion,
      noSandbox,
      freshness,
    });
    if (!isLatest()) return;
    if (noSandbox) useSandbox.setState({ waived: true });
    updateTab<ModuleTab>(id, { name: page.name });
    usePages.setState((pages) => ({ [id]: { loadId, page, notices: pages[id]?.notices ?? [] } }));
    // Reading it may have installed a Nushell.
    attempt(loadVersions('offline'));
  } catch (failure) {
    if (!isLatest()) return;
    const error = toErrorReport(failure);
    updatePage(id, () => ({ error, progress: undefined }));
    if (error.code === 'no-sandbox') attempt(checkSandbox());
  }
}

export function cancelLoad(pageId: string): void {
  attempt(call('modules.cancel', { pageId }));
}

/** Resolves when the tab's page has loaded or failed, or the tab is gone. */
export function pageSettled(tabId: string): Promise<void> {
  return new Promise((resolve) => {
    const stop = usePages.subscribe(check);
    function check(): void {
      if (usePages.getState()[tabId]?.progress) return;
      stop();
      resolve();
    }
    check();
  });
}
