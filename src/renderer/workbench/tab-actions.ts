import { changeAccess } from '../access/store';
import { call } from '../bridge';
import { startRun } from '../runs/controller';
import { useSandbox } from '../sandbox/store';
import { activateTab, findTab, removeTab } from '../tabs/store';
import type { RunPlan, Tab } from '../tabs/tab';
import { kindOf } from './tab-kinds';

export const titleOf = (tab: Tab): string => kindOf(tab).title(tab);
export const isUnsaved = (tab: Tab): boolean => kindOf(tab).isUnsaved?.(tab) ?? false;

export function canRun(tab: Tab): boolean {
  const kind = kindOf(tab);
  return kind.canRun?.(tab) ?? (!kind.own || 'run' in kind.own);
}

export async function runTab(tab: Tab, noSandbox = useSandbox.getState().waived): Promise<void> {
  const kind = kindOf(tab);
  if (kind.own) return void (await kind.own.run?.(tab, noSandbox));
  const plan = kind.plan?.bind(kind);
  if (!plan || kind.divertRun?.(tab)) return;
  function complete({ request, input }: RunPlan): RunPlan {
    const nuVersion = kind.requiredVersion?.(tab) ?? tab.nuVersion;
    return { request: { ...request, nuVersion, noSandbox }, input };
  }
  await startRun(tab.id, () => {
    const planned = plan(tab);
    return planned instanceof Promise ? planned.then(complete) : complete(planned);
  });
}

export async function closeTab(tab: Tab): Promise<void> {
  if (isUnsaved(tab)) {
    activateTab(tab.id);
    const choice = await call('files.askToSave', { name: titleOf(tab) });
    if (choice === 'cancel') return;
    if (choice === 'save' && !(await kindOf(tab).save?.(tab))) return;
  }
  if (await call('drafts.mayDiscard', { tabId: tab.id })) removeTab(tab.id);
}

export async function tryOnFolder(tab: Tab): Promise<void> {
  const folder = await changeAccess(tab.id, call('drafts.chooseFolder', { tabId: tab.id }));
  if (folder !== undefined) await runTab(findTab(tab.id) ?? tab);
}
