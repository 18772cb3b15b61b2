import type { documentCommands } from '../../shared/documents-ipc';
import type { Feature } from '../commands/feature';

export const documentFeature: Feature<typeof documentCommands> = { commands: {} };
