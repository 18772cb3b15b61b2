import { toErrorReport } from '../../shared/errors';
import type { ScriptFile } from '../../shared/ipc';
import { call } from '../bridge';
import { activateTab, addTab, updateTab, useTabs } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { settleConflict } from './disk-changes';

const scriptTabs = (): ScriptTab[] =>
  useTabs.getState().tabs.filter((tab) => tab.kind === 'script');

/** A file that is already open keeps its tab, and its unsaved text. */
export function showScript(file: ScriptFile): void {
  const open = scriptTabs().find(({ path }) => path !== undefined && path === file.path);
  if (open) activateTab(open.id);
  else addTab<ScriptTab>({ kind: 'script', ...file, savedText: file.text, args: '' });
}

export function newScript(): void {
  const taken = scriptTabs().map(({ name }) => name);
  let number = 1;
  while (taken.includes(`untitled-${number}.nu`)) number++;
  showScript({ name: `untitled-${number}.nu`, text: '' });
}

export async function openWelcome(): Promise<void> {
  showScript(await call('files.welcome'));
}

export async function openScript(path: string): Promise<void> {
  showScript(await call('files.read', { path }));
}

export async function saveScript(tab: ScriptTab): Promise<boolean> {
  if (tab.path === undefined) return saveScriptAs(tab);
  const { id, path, text, savedText } = tab;
  try {
    if (!(await call('files.save', { path, text, savedText }))) return false;
  } catch (error) {
    if (toErrorReport(error).code === 'read-only') return saveScriptAs(tab);
    throw error;
  }
  updateTab<ScriptTab>(id, { savedText: text });
  settleConflict(id);
  return true;
}

export async function saveScriptAs({ id, name, path, text }: ScriptTab): Promise<boolean> {
  const file = await call('files.saveAs', { suggestion: path ?? name, text });
  if (!file) return false;
  updateTab<ScriptTab>(id, { name: file.name, path: file.path, savedText: text });
  settleConflict(id);
  return true;
}
