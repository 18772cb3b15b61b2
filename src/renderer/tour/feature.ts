import type { tourCommands } from '../../shared/tour-ipc';
import type { Feature } from '../commands/feature';

export const tourFeature: Feature<typeof tourCommands> = { commands: {} };
