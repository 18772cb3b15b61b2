import { Folder } from 'lucide-react';
import type { GraphTab } from '../../shared/session';
import type { TabKind } from '../tabs/tab';

export const graphKind: TabKind<GraphTab> = {
  icon: Folder,
  View: () => null,
  title: () => 'graph',
  own: { Controls: () => null },
};
