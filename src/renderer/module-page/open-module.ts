import type { Definition } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import { call } from '../bridge';
import { activateTab, activeTab, addTab, updateTab, useTabs } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { pageSettled } from './store';

const ADDRESS_PARTS = ['source', 'tag', 'branch', 'rev', 'path', 'with'] as const;

type View = Partial<Pick<ModuleTab, 'nuVersion' | 'section' | 'selected' | 'forms'>>;

/** A module that is already open keeps its tab. Returns the tab's id. */
export function showModuleTab(address: ModuleAddress, view: View): string {
  const open = useTabs
    .getState()
    .tabs.find(
      (tab): tab is ModuleTab =>
        tab.kind === 'module' &&
        ADDRESS_PARTS.every((part) => String(tab.address[part]) === String(address[part])),
    );
  if (!open)
    return addTab<ModuleTab>({ kind: 'module', address, section: 'commands', forms: {}, ...view })
      .id;
  updateTab<ModuleTab>(open.id, { ...view, forms: { ...open.forms, ...view.forms } });
  activateTab(open.id);
  return open.id;
}

/** Once the page is there, typing filters its exports, unless the user has gone on to something else. */
async function handOverKeyboard(tabId: string): Promise<void> {
  const cameFrom = document.activeElement;
  let hasTyped = false;
  const noteTyping = (): void => void (hasTyped = true);
  window.addEventListener('keydown', noteTyping, { capture: true });
  await pageSettled(tabId);
  await new Promise(requestAnimationFrame);
  window.removeEventListener('keydown', noteTyping, { capture: true });
  const hasMoved = ![cameFrom, document.body].includes(document.activeElement);
  if (!hasTyped && !hasMoved && activeTab()?.id === tabId)
    document.querySelector<HTMLElement>('.module-page .page-list input')?.focus();
}

export function openModule(address: ModuleAddress, view: View = {}): void {
  void handOverKeyboard(showModuleTab(address, view));
}

export async function openModuleFolder(): Promise<void> {
  const source = await call('modules.chooseFolder');
  if (source) openModule({ source });
}

export function showSource(tabId: string, place: Definition): void {
  updateTab<ModuleTab>(tabId, { section: 'source', place });
}
