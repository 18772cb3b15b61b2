import { Globe } from 'lucide-react';
import { openModule } from '../module-page/open-module';
import { addTab, removeTab } from '../tabs/store';
import type { CommandTab, TabKind } from '../tabs/tab';
import { parseAddress, peekAddress, sourceName } from './address';
import { CommandTabView } from './CommandTabView';

export const commandKind: TabKind<CommandTab> = {
  icon: Globe,
  View: CommandTabView,
  title: ({ address }) =>
    sourceName(peekAddress(address)?.target.module.source ?? '') || 'Remote command',
  plan: ({ address, input }) => ({
    request: { target: parseAddress(address).target, capture: {} },
    input: input || undefined,
  }),
  divertRun: showPageInstead,
  requiredVersion: ({ address }) => peekAddress(address)?.nuVersion,
};

/** An address that names no command leads to the module's page. */
function showPageInstead({ id, address, nuVersion }: CommandTab): boolean {
  const parsed = peekAddress(address);
  if (!parsed || parsed.target.words.length > 0) return false;
  openModule(parsed.target.module, { nuVersion: parsed.nuVersion ?? nuVersion });
  removeTab(id);
  return true;
}

export function openCommandTab(): void {
  addTab<CommandTab>({ kind: 'command', address: '', input: '' });
}
