import type { historyCommands } from '../../shared/run-commands';
import { call } from '../bridge';
import type { Feature } from '../commands/feature';
import { useOffers, viewCommand } from '../ui/view-command';

export const historyFeature: Feature<typeof historyCommands> = {
  commands: {
    'history.editCopy': viewCommand(),
    'history.clear': { run: () => call('history.clear') },
  },
  stores: [useOffers],
};
