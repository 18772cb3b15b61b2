import { Folder } from 'lucide-react';
import type { ReferenceTab } from '../../shared/session';
import type { TabKind } from '../tabs/tab';

export const referenceKind: TabKind<ReferenceTab> = {
  icon: Folder,
  View: () => null,
  title: () => 'reference',
  own: { Controls: () => null },
};
