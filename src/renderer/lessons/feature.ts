import type { lessonCommands } from '../../shared/lessons-ipc';
import type { Feature } from '../commands/feature';

export const lessonFeature: Feature<typeof lessonCommands> = { commands: {} };
