import type { embedCommands } from '../../shared/embeds-ipc';
import type { Feature } from '../commands/feature';

export const embedFeature: Feature<typeof embedCommands> = { commands: {} };
