import type { referenceCommands } from '../../shared/reference-ipc';
import type { Feature } from '../commands/feature';

export const referenceFeature: Feature<typeof referenceCommands> = { commands: {} };
