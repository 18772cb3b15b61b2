import { SquareTerminal } from 'lucide-react';
import type { ShellTab, TabKind } from '../tabs/tab';
import { OutputPane } from '../output/OutputPane';

export const shellKind: TabKind<ShellTab> = {
  icon: SquareTerminal,
  View: ({ tab }) => <OutputPane tabId={tab.id} />,
  title: ({ module }) => (module ? `Shell: ${module.name}` : 'Shell'),
  plan: ({ module }) => ({
    request: { target: { kind: 'shell', modules: module ? [module.address] : [] } },
  }),
};
