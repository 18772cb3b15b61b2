import { SquareTerminal } from 'lucide-react';
import type { ShellTab, TabKind } from '../tabs/tab';
import { ShellTabView } from './ShellTabView';

export const shellKind: TabKind<ShellTab> = {
  icon: SquareTerminal,
  View: ShellTabView,
  title: ({ module }) => (module ? `Shell: ${module.name}` : 'Shell'),
  plan: ({ module }) => ({
    request: { target: { kind: 'shell', modules: module ? [module.address] : [] } },
  }),
};
