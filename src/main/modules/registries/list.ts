import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { RegistryInfo } from '../../../shared/registry';
import { type AddedRegistry, settings } from '../../store/settings';
import { withoutCredentials } from '../source';
import { configuredRegistries, freeName, parseRegistrySource } from './configured';
import { cachedStates, type RegistryState } from './registry-index';

const PROBLEMS_SHOWN = 3;

function toInfo({ registry, index }: RegistryState): RegistryInfo {
  return {
    ...registry,
    source: withoutCredentials(registry.source),
    packageCount: index?.listings.length,
    fetchedAt: index?.fetchedAt,
  };
}

export function listRegistries(): RegistryInfo[] {
  return cachedStates().map(toInfo);
}

/** A form that means the same from any folder. */
function lastingSource(text: string): string {
  const source = parseRegistrySource(text);
  if (source.kind === 'local') return source.location;
  if (source.revision.kind === 'latest') return source.url;
  return source.revision.kind === 'tag' ? `${source.url}@${source.revision.name}` : text.trim();
}

function newEntry(source: string, added: AddedRegistry[]): AddedRegistry {
  const identity = (text: string): string => withoutCredentials(text).replace(/\.git$/, '');
  const others = configuredRegistries(added);
  const same = others.find((other) => identity(other.source) === identity(source));
  if (same)
    throw new TidepoolError(
      'usage',
      `${withoutCredentials(source)} is already the registry ${same.name}.`,
    );
  return { name: freeName(source, others), source };
}

/** Adds a git repository or a local folder, once it has been read as a registry. */
export async function addRegistry(text: string, options: FetchOptions = {}): Promise<RegistryInfo> {
  const source = lastingSource(text);
  let entry = newEntry(source, settings.read().registries);
  const index = await (await import('./fetch-index')).fetchIndex(source, options);
  settings.update((current) => {
    // Another registry may have taken the name during the fetch.
    entry = newEntry(source, current.registries);
    return { ...current, registries: [...current.registries, entry] };
  });
  const { problems } = index;
  for (const problem of problems.slice(0, PROBLEMS_SHOWN))
    options.onNotice?.(`Left out ${problem}`);
  if (problems.length > PROBLEMS_SHOWN)
    options.onNotice?.(`Left out ${problems.length - PROBLEMS_SHOWN} more.`);
  return toInfo({ registry: { ...entry, builtIn: false }, index });
}

export function removeRegistry(name: string): void {
  settings.update((current) => {
    const registries = current.registries.filter((registry) => registry.name !== name);
    if (registries.length < current.registries.length) return { ...current, registries };
    if (configuredRegistries(registries).some((registry) => registry.name === name)) {
      throw new TidepoolError(
        'usage',
        `The registry ${name} is built in, so it cannot be removed.`,
        {
          hint: 'Set TIDEPOOL_REGISTRIES to off, or to the sources to use instead.',
        },
      );
    }
    throw new TidepoolError('usage', `There is no registry named ${name}.`, {
      hint: '`tidepool registry list` shows their names.',
    });
  });
}
