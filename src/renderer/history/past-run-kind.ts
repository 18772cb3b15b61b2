import { History } from 'lucide-react';
import { changeAccess } from '../access/store';
import { call } from '../bridge';
import type { PastRunTab, TabKind } from '../tabs/tab';
import { PastRunView } from './PastRunView';

export const pastRunKind: TabKind<PastRunTab> = {
  icon: History,
  View: PastRunView,
  title: ({ name }) => `Past: ${name}`,
  plan: ({ id: tabId, runId }) =>
    changeAccess(tabId, call('history.prepareRerun', { tabId, runId })),
};
