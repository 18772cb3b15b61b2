import { TidepoolError } from '../../../shared/errors';
import { type AddedRegistry, settings } from '../../store/settings';
import { parseSource, repositoryName, type Source, withoutCredentials } from '../source';

export interface Registry extends AddedRegistry {
  builtIn: boolean;
}

const BUILT_IN: AddedRegistry[] = [
  { name: 'nupm', source: 'https://github.com/nushell/nupm' },
  { name: 'numng', source: 'https://github.com/Jan9103/numng_repo' },
];

export function parseRegistrySource(text: string): Extract<Source, { kind: 'git' | 'local' }> {
  const source = parseSource({ source: text });
  if (source.kind === 'git' || source.kind === 'local') return source;
  throw new TidepoolError(
    'bad-source',
    `"${withoutCredentials(text)}" is not a registry's source.`,
    {
      hint: 'Give owner/repo, a git URL or the path of a folder.',
    },
  );
}

/** A name for the registry at `source` that none of `others` has. */
export function freeName(source: string, others: AddedRegistry[]): string {
  const base = repositoryName(source).toLowerCase();
  let name = base;
  for (let count = 2; others.some((other) => other.name === name); count++)
    name = `${base}-${count}`;
  return name;
}

function builtInRegistries(added: AddedRegistry[]): AddedRegistry[] {
  const replacement = process.env.TIDEPOOL_REGISTRIES?.trim();
  if (!replacement) return BUILT_IN;
  if (replacement === 'off') return [];
  const registries: AddedRegistry[] = [];
  for (const source of replacement.split(',').map((part) => part.trim())) {
    if (source) registries.push({ name: freeName(source, [...added, ...registries]), source });
  }
  return registries;
}

export function configuredRegistries(added = settings.read().registries): Registry[] {
  return [
    ...builtInRegistries(added).map((registry) => ({ ...registry, builtIn: true })),
    ...added.map((registry) => ({ ...registry, builtIn: false })),
  ];
}
