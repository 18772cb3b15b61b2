import type { sharingCommands } from '../../shared/sharing-ipc';
import type { Feature } from '../commands/feature';

export const sharingFeature: Feature<typeof sharingCommands> = { commands: {} };
