import type { taskCommands } from '../../shared/tasks-ipc';
import type { Feature } from '../commands/feature';

export const taskFeature: Feature<typeof taskCommands> = { commands: {} };
