import type { graphCommands } from '../../shared/graph-ipc';
import type { Feature } from '../commands/feature';

export const graphFeature: Feature<typeof graphCommands> = { commands: {} };
