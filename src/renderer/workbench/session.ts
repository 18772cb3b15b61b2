import { toErrorReport } from '../../shared/errors';
import { call } from '../bridge';
import { attempt, notify } from '../notifications/store';
import { checkDisk } from '../scripts/disk-changes';
import { useFolder } from '../scripts/store';
import { useTabs } from '../tabs/store';
import { useSplits } from '../ui/split-store';
import { useSideBar } from './store';

/** Resolves to false on a first start. */
export async function restoreSession(): Promise<boolean> {
  const restored = await call('session.restore');
  if (!restored) return false;
  const { tabs, activeId, sideBar, splits } = restored.session;
  useSideBar.setState(sideBar);
  useSplits.setState(splits);
  useFolder.setState({ folder: restored.folder });
  // An opened profile is held only in memory, and its file is still where it was.
  const kept = tabs.filter(({ kind }) => kind !== 'profile');
  useTabs.setState({
    tabs: kept,
    activeId: (kept.find(({ id }) => id === activeId) ?? kept.at(-1))?.id,
  });
  for (const tab of tabs) if (tab.kind === 'script' && tab.path) attempt(checkDisk(tab.path));
  return true;
}

/** Main hears of every change at once, so that it has the latest even if the page dies. */
export function keepSession(): void {
  let sending = false;
  let stale = false;

  async function send(): Promise<void> {
    stale = true;
    if (sending) return;
    sending = true;
    while (stale) {
      stale = false;
      await call('session.save', {
        ...useTabs.getState(),
        folder: useFolder.getState().folder?.path,
        sideBar: useSideBar.getState(),
        splits: useSplits.getState(),
      }).catch((error: unknown) => notify(toErrorReport(error)));
    }
    sending = false;
  }

  for (const store of [useTabs, useFolder, useSideBar, useSplits])
    store.subscribe(() => void send());
  void send();
}
