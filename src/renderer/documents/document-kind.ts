import { Folder } from 'lucide-react';
import type { DocumentTab } from '../../shared/session';
import type { TabKind } from '../tabs/tab';

export const documentKind: TabKind<DocumentTab> = {
  icon: Folder,
  View: () => null,
  title: () => 'document',
  own: { Controls: () => null },
};
