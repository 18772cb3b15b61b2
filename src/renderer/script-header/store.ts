import { create } from 'zustand';
import { TidepoolError } from '../../shared/errors';
import type { Progress } from '../../shared/progress';
import { call, listen } from '../bridge';
import { documentOf } from '../editor/script-document';
import { useSandbox } from '../sandbox/store';
import { useTabs } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';

interface HeaderEditState {
  /** The id of the tab for which a module is being chosen. */
  addingTo?: string;
  /** Set while an edit is being worked out. */
  progress?: Progress;
}

export const useHeaderEdit = create<HeaderEditState>(() => ({}));

export function connectHeaderEdits(): void {
  listen('header.progress', (progress) =>
    useHeaderEdit.setState((state) => ({ progress: state.progress && progress })),
  );
}

function scriptTab(id: string): ScriptTab | undefined {
  return useTabs
    .getState()
    .tabs.find((tab): tab is ScriptTab => tab.id === id && tab.kind === 'script');
}

async function editHeader(
  tabId: string,
  message: string,
  edit: (tab: ScriptTab) => Promise<string>,
): Promise<void> {
  const before = scriptTab(tabId);
  if (!before) return;
  useHeaderEdit.setState({ progress: { message } });
  try {
    const text = await edit(before);
    const now = scriptTab(tabId);
    if (!now) return;
    if (now.text !== before.text) {
      throw new TidepoolError(
        'usage',
        `${now.name} changed meanwhile, so its header was left alone.`,
        { hint: 'Try again.' },
      );
    }
    documentOf(now).replaceText(text);
  } finally {
    useHeaderEdit.setState({ progress: undefined });
  }
}

export function addModule(tabId: string, source: string): Promise<void> {
  return editHeader(tabId, 'Adding the module', ({ text }) =>
    call('header.addModule', { text, address: { source } }),
  );
}

export function lockVersions(tabId: string): Promise<void> {
  return editHeader(tabId, 'Locking versions', ({ text, path, nuVersion }) =>
    call('header.lock', { text, path, nuVersion, noSandbox: useSandbox.getState().waived }),
  );
}
