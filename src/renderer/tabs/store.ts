import { create } from 'zustand';
import type { Tab } from './tab';

interface TabsState {
  tabs: Tab[];
  activeId?: string;
}

export const useTabs = create<TabsState>(() => ({ tabs: [] }));

export function activeTab({ tabs, activeId }: TabsState = useTabs.getState()): Tab | undefined {
  return tabs.find(({ id }) => id === activeId);
}

export function findTab(id: string): Tab | undefined {
  return useTabs.getState().tabs.find((tab) => tab.id === id);
}

export function activateTab(id: string): void {
  useTabs.setState({ activeId: id });
}

export function addTab<T extends Tab>(content: Omit<T, 'id'>): T {
  const tab = { ...content, id: crypto.randomUUID() } as T;
  useTabs.setState(({ tabs }) => ({ tabs: [...tabs, tab], activeId: tab.id }));
  return tab;
}

export function updateTab<T extends Tab>(id: string, changes: Partial<T>): void {
  useTabs.setState(({ tabs }) => ({
    tabs: tabs.map((tab) => (tab.id === id ? { ...tab, ...changes } : tab)),
  }));
}

export function removeTab(id: string): void {
  useTabs.setState(({ tabs, activeId }) => {
    const index = tabs.findIndex((tab) => tab.id === id);
    const neighbour = tabs[index + 1] ?? tabs[index - 1];
    return {
      tabs: tabs.filter((tab) => tab.id !== id),
      activeId: activeId === id ? neighbour?.id : activeId,
    };
  });
}

export function cycleTabs(step: 1 | -1): void {
  const { tabs, activeId } = useTabs.getState();
  const next = tabs.at((tabs.findIndex(({ id }) => id === activeId) + step) % tabs.length);
  if (next) activateTab(next.id);
}

/** Lets a feature release what it keeps for a tab. */
export function onTabClosed(release: (id: string) => void): void {
  useTabs.subscribe(({ tabs }, before) => {
    for (const { id } of before.tabs) if (!tabs.some((tab) => tab.id === id)) release(id);
  });
}
