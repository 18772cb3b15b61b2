import type { testCommands } from '../../shared/tests-ipc';
import type { Feature } from '../commands/feature';

export const testFeature: Feature<typeof testCommands> = { commands: {} };
