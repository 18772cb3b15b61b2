import type { outputCommands } from '../../shared/run-commands';
import type { Feature } from '../commands/feature';
import { useOffers, viewCommand } from '../ui/view-command';

export const outputFeature: Feature<typeof outputCommands> = {
  commands: {
    'changes.keep': viewCommand(),
    'changes.discard': viewCommand(),
    'values.export': viewCommand(),
  },
  stores: [useOffers],
};
