import { create } from 'zustand';
import { toErrorReport } from '../../shared/errors';
import { call } from '../bridge';
import { documentOf } from '../editor/script-document';
import { updateTab, useTabs } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';

/** What the file holds now, or why it cannot be read. */
type OnDisk = { text: string } | { problem: string };

/** By the id of a tab whose file has changed under it. */
export const useDiskConflicts = create<Record<string, OnDisk | undefined>>(() => ({}));

export function settleConflict(tabId: string): void {
  useDiskConflicts.setState({ [tabId]: undefined });
}

/** One step of the undo history, so the text that it replaces can be had back. */
export function takeDiskText(tab: ScriptTab, text: string): void {
  documentOf(tab).reload(text);
  updateTab<ScriptTab>(tab.id, { text, savedText: text });
  settleConflict(tab.id);
}

export async function checkDisk(path: string): Promise<void> {
  const onDisk: OnDisk = await call('files.read', { path }).catch((error: unknown) => ({
    problem: toErrorReport(error).message,
  }));
  for (const tab of useTabs.getState().tabs) {
    if (tab.kind !== 'script' || tab.path !== path) continue;
    if ('text' in onDisk && [tab.savedText, tab.text].includes(onDisk.text)) {
      updateTab<ScriptTab>(tab.id, { savedText: onDisk.text });
      settleConflict(tab.id);
    } else if ('text' in onDisk && tab.text === tab.savedText) {
      takeDiskText(tab, onDisk.text);
    } else {
      useDiskConflicts.setState({ [tab.id]: onDisk });
    }
  }
}
