import { addRegistry, listRegistries, removeRegistry } from '../../modules/registries/list';
import { searchRegistries } from '../../modules/registries/search';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function registryHandlers({ consent, work }: HandlerContext): Handlers<'registries'> {
  return {
    'registries.search': ({ words, freshness }) =>
      work.abortable((signal) => searchRegistries(words, { freshness, signal })),
    'registries.list': () => listRegistries(),
    async 'registries.add'({ source }) {
      await consent.toRead({ source });
      await work.abortable((signal) => addRegistry(source, { signal }));
    },
    'registries.remove': ({ name }) => removeRegistry(name),
  };
}
