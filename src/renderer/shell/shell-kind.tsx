import { SquareTerminal } from 'lucide-react';
import type { ShellTab, TabKind } from '../tabs/tab';
import { TerminalPane } from '../terminal/TerminalPane';

export const shellKind: TabKind<ShellTab> = {
  icon: SquareTerminal,
  View: ({ tab }) => <TerminalPane tabId={tab.id} />,
  title: () => 'Shell',
  plan: () => ({ request: { target: { kind: 'shell', modules: [] } } }),
};
