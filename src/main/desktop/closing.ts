import type { BrowserWindow } from 'electron';
import type { StoredSession } from '../keeping/session';
import { askToDiscardDrafts, askToQuitUnkept } from './questions';
import type { TabDrafts } from './tab-drafts';

/** Main decides alone, so that a page that has hung cannot keep the window from closing. */
export function guardClosing(
  window: BrowserWindow,
  session: StoredSession,
  drafts: TabDrafts,
): void {
  let asking = false;

  async function mayClose(): Promise<boolean> {
    const folders = await drafts.unapplied();
    if (folders.length > 0 && !(await askToDiscardDrafts(window, folders))) return false;
    return session.flush() || askToQuitUnkept(window);
  }

  window.on('close', (event) => {
    event.preventDefault();
    if (asking) return;
    asking = true;
    void mayClose().then((agreed) => {
      asking = false;
      if (agreed) window.destroy();
    });
  });
}
