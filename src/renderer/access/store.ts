import { create } from 'zustand';
import { NO_GRANTS, type TabAccess } from '../../shared/tab-access';
import { call } from '../bridge';
import { usePages } from '../module-page/store';
import { attempt } from '../notifications/store';
import { findTab, onTabClosed, useTabs } from '../tabs/store';
import type { Tab } from '../tabs/tab';

const NO_ACCESS: TabAccess = {
  grants: NO_GRANTS,
  typedVariables: [],
  remembered: false,
  warnings: [],
};

export const useAllAccess = create<Record<string, TabAccess | undefined>>(() => ({}));
export const useAccessPanel = create(() => ({ open: false }));

export function useAccess(tabId = ''): TabAccess {
  return useAllAccess((all) => all[tabId] ?? NO_ACCESS);
}

export const openAccessPanel = (): void => useAccessPanel.setState({ open: true });

const pathOf = (tab?: Tab): string | undefined => (tab?.kind === 'script' ? tab.path : undefined);

async function refresh(tabId: string): Promise<void> {
  const tab = findTab(tabId);
  if (!tab) return;
  const project = 'project' in tab ? tab.project : undefined;
  const access = await call('access.read', { tabId, path: pathOf(tab), project });
  useAllAccess.setState({ [tabId]: access });
}

/** Waits for a call that changes a tab's access, then shows what main now holds. */
export async function changeAccess<Answer>(
  tabId: string,
  change: Promise<Answer>,
): Promise<Answer> {
  try {
    return await change;
  } finally {
    await refresh(tabId);
  }
}

export async function refreshAllAccess(): Promise<void> {
  await Promise.all(useTabs.getState().tabs.map(({ id }) => refresh(id)));
  // With no tab open, this is all that tells the list of remembered access to read again.
  useAllAccess.setState({});
}

export function connectAccess(): void {
  useTabs.subscribe(({ tabs, activeId }, before) => {
    for (const tab of tabs) {
      const old = before.tabs.find(({ id }) => id === tab.id);
      const shown = tab.id === activeId && activeId !== before.activeId;
      if (!old || shown || pathOf(old) !== pathOf(tab)) attempt(refresh(tab.id));
    }
  });
  usePages.subscribe((pages, before) => {
    for (const [id, { page }] of Object.entries(pages)) {
      if (page !== before[id]?.page) attempt(refresh(id));
    }
  });
  // A project may have been agreed to since its tab was opened.
  useAccessPanel.subscribe(({ open }) => open && attempt(refreshAllAccess()));
  onTabClosed((tabId) => useAllAccess.setState({ [tabId]: undefined }));
}
