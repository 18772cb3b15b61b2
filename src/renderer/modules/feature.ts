import { flushSync } from 'react-dom';
import type { moduleUpkeepCommands } from '../../shared/module-commands';
import type { Feature } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { pruneCache, refreshRegistries, useUnfolded, verifyCache } from './upkeep';

export function createUpkeepFeature(showView: () => void): Feature<typeof moduleUpkeepCommands> {
  /** The outcome is shown in that part of the Modules view. */
  const within = (part: 'Registries' | 'Cache', action: () => unknown): CommandHandler => ({
    run() {
      flushSync(() => {
        showView();
        useUnfolded.setState(({ timesAskedFor }) => ({
          [part]: true,
          timesAskedFor: timesAskedFor + 1,
        }));
      });
      document.querySelector<HTMLElement>(`.modules [aria-label="${part}"] summary`)?.focus();
      return action();
    },
  });
  return {
    commands: {
      'registries.add': within('Registries', () =>
        document.querySelector<HTMLElement>('.modules .side-controls input')?.focus(),
      ),
      'registries.refresh': within('Registries', refreshRegistries),
      'cache.verify': within('Cache', verifyCache),
      'cache.prune': within('Cache', () => pruneCache()),
    },
  };
}
