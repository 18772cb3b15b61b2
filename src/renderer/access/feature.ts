import type { accessCommands } from '../../shared/run-commands';
import { call } from '../bridge';
import { type Feature, onTab } from '../commands/feature';
import { checkSandbox, requireSandbox, useSandbox } from '../sandbox/store';
import { useOffers, viewCommand } from '../ui/view-command';
import { changeAccess, useAllAccess } from './store';

export const accessFeature: Feature<typeof accessCommands> = {
  commands: {
    'access.review': viewCommand(),
    'access.leaveFolder': onTab(
      ({ id: tabId }) => changeAccess(tabId, call('drafts.leaveFolder', { tabId })),
      ({ id }) => useAllAccess.getState()[id]?.draftFolder !== undefined,
    ),
    'sandbox.check': {
      run: checkSandbox,
      enabled: () => useSandbox.getState().status?.available === false,
    },
    'sandbox.require': { run: requireSandbox, enabled: () => useSandbox.getState().waived },
  },
  stores: [useOffers, useAllAccess, useSandbox],
};
