import type { projectCommands } from '../../shared/project-ipc';
import type { Feature } from '../commands/feature';

export const projectFeature: Feature<typeof projectCommands> = { commands: {} };
