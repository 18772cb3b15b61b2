import { Globe } from 'lucide-react';
import { quoteWord } from '../runs/words';
import { addTab } from '../tabs/store';
import type { CommandTab, TabKind } from '../tabs/tab';
import { parseAddress, peekAddress, sourceName } from './address';
import { CommandTabView } from './CommandTabView';

export const commandKind: TabKind<CommandTab> = {
  icon: Globe,
  View: CommandTabView,
  title: ({ address }) =>
    sourceName(peekAddress(address)?.target.module.source ?? '') || 'Remote command',
  plan: ({ address, input }) => ({
    request: { target: parseAddress(address).target },
    input: input || undefined,
  }),
  requiredVersion: ({ address }) => peekAddress(address)?.nuVersion,
};

export function openCommandTab(source?: string): void {
  addTab<CommandTab>({
    kind: 'command',
    address: source ? `${quoteWord(source)} ` : '',
    input: '',
  });
}
