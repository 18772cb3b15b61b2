import { Package } from 'lucide-react';
import { planForm } from '../forms/form-actions';
import { sourceName } from '../remote/address';
import { updateTab } from '../tabs/store';
import type { ModuleTab, TabKind } from '../tabs/tab';
import { chosenExport, listExports } from './exports';
import { ModuleTabView } from './ModuleTabView';
import { usePages } from './store';

function runnableCommand({ id, selected }: ModuleTab): string | undefined {
  const { page, progress } = usePages.getState()[id] ?? {};
  const chosen = page && !progress ? chosenExport(listExports(page), selected) : undefined;
  return chosen?.kind === 'command' ? chosen.name : undefined;
}

export const moduleKind: TabKind<ModuleTab> = {
  icon: Package,
  View: ModuleTabView,
  title: ({ name, address }) => name ?? (sourceName(address.source) || 'Module'),
  canRun: (tab) => runnableCommand(tab) !== undefined,
  plan(tab) {
    updateTab<ModuleTab>(tab.id, { section: 'commands' });
    return planForm(tab, runnableCommand(tab) ?? '');
  },
};
