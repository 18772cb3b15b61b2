import type { Definition } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import { call } from '../bridge';
import { activateTab, addTab, updateTab, useTabs } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';

const ADDRESS_PARTS = ['source', 'tag', 'branch', 'rev', 'path', 'with'] as const;

/** A module that is already open keeps its tab. Returns the tab's id. */
export function openModule(
  address: ModuleAddress,
  view: Partial<Pick<ModuleTab, 'nuVersion' | 'section' | 'selected' | 'forms'>> = {},
): string {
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

export async function openModuleFolder(): Promise<void> {
  const source = await call('modules.chooseFolder');
  if (source) openModule({ source });
}

export function showSource(tabId: string, place: Definition): void {
  updateTab<ModuleTab>(tabId, { section: 'source', place });
}
