import { EMPTY_FORM, type FormValues } from '../../shared/command-form';
import { TidepoolError } from '../../shared/errors';
import type { ModulePage } from '../../shared/module-page';
import type { SavedRun } from '../../shared/shelf';
import { call } from '../bridge';
import { executeCommand } from '../commands/registry';
import { chosenExport, exportKey, listExports } from '../module-page/exports';
import { showModuleTab } from '../module-page/open-module';
import { pageSettled, usePages } from '../module-page/store';
import { startRun } from '../runs/controller';
import { useSandbox } from '../sandbox/store';
import { activeTab, addTab, updateTab } from '../tabs/store';
import type { ModuleTab, RunPlan, ScriptTab } from '../tabs/tab';
import { useRefusedForm } from './store';

const formKey = (name: string): string => exportKey({ kind: 'command', name });

export function formOf({ forms }: ModuleTab, command: string): FormValues {
  return forms[formKey(command)] ?? EMPTY_FORM;
}

export function changeForm(tab: ModuleTab, command: string, changes: Partial<FormValues>): void {
  const values = { ...formOf(tab, command), ...changes };
  updateTab<ModuleTab>(tab.id, { forms: { ...tab.forms, [formKey(command)]: values } });
}

export async function planForm(tab: ModuleTab, command: string): Promise<RunPlan> {
  const values = formOf(tab, command);
  const checked = await call('modules.checkForm', { pageId: tab.id, command, values });
  if (checked.call)
    return { request: { target: checked.call.target, capture: {} }, input: checked.call.input };
  useRefusedForm.setState({ tabId: tab.id, command });
  throw new TidepoolError('bad-argument', 'The form is not ready to run.', {
    hint: checked.problems.map(({ field, message }) => `${field}: ${message}`).join('\n'),
  });
}

export function runExample(
  { id, nuVersion }: ModuleTab,
  page: ModulePage,
  code: string,
): Promise<void> {
  return startRun(id, async () => {
    const text = await call('modules.exampleScript', { pageId: id, code });
    return {
      request: {
        target: { kind: 'script', name: 'example.nu', text, args: [], modules: [page.address] },
        nuVersion,
        noSandbox: useSandbox.getState().waived,
      },
    };
  });
}

/** The chosen command as its form would call it, or else its bare name. */
async function chosenCall(tab: ModuleTab, page: ModulePage): Promise<string> {
  const chosen = chosenExport(listExports(page), tab.selected);
  if (chosen?.kind !== 'command') return '';
  const values = formOf(tab, chosen.name);
  const checked = await call('modules.checkForm', { pageId: tab.id, command: chosen.name, values });
  return checked.call?.nushellLine ?? chosen.name;
}

export async function openAsScript(tab: ModuleTab, page: ModulePage, code?: string): Promise<void> {
  const { text, modules } = await call('modules.scriptFor', {
    pageId: tab.id,
    code: code ?? (await chosenCall(tab, page)),
  });
  // Not the module's own name: once saved, the script would import itself.
  const name = `try-${page.name}.nu`;
  addTab<ScriptTab>({
    kind: 'script',
    name,
    text,
    savedText: text,
    args: '',
    modules,
    nuVersion: tab.nuVersion,
  });
}

export async function rerun({ module, command, values, nuVersion }: SavedRun): Promise<void> {
  const selected = formKey(command);
  const tabId = showModuleTab(module.address, {
    nuVersion,
    section: 'commands',
    selected,
    forms: { [selected]: values },
  });
  await pageSettled(tabId);
  const page = usePages.getState()[tabId]?.page;
  if (!page || page.loadError || activeTab()?.id !== tabId) return;
  if (!page.commands.some(({ name }) => name === command)) {
    throw new TidepoolError(
      'bad-command',
      `${page.name} no longer has the command \`${command}\`.`,
    );
  }
  executeCommand('run.start');
}
