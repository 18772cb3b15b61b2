import { Folder } from 'lucide-react';
import type { TestsTab } from '../../shared/session';
import type { TabKind } from '../tabs/tab';

export const testsKind: TabKind<TestsTab> = {
  icon: Folder,
  View: () => null,
  title: () => 'tests',
  own: { Controls: () => null },
};
