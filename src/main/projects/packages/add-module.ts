import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { ChangeOf } from '../../../shared/project';
import { ownLibrary } from '../../modules/module';
import { PackageLoader } from '../../modules/package';
import { Remote } from '../../modules/remote';
import { parseSource, repositoryName, type Revision } from '../../modules/source';
import { declare, type Entry } from './manifest-edits';

/** quiver needs exactly one of a tag, a branch and a full commit. */
function selectorFor(
  remote: Remote,
  wanted: Revision | undefined,
  commit: string,
  tag?: string,
): Entry {
  const none = { tag: undefined, rev: undefined, branch: undefined };
  if (wanted?.kind === 'rev') return { ...none, rev: commit };
  if (wanted?.kind === 'branch') return { ...none, branch: wanted.name };
  if (tag) return { ...none, tag };
  const tips = Object.entries(remote.refs.read()?.branches ?? {}).flatMap(([name, tip]) =>
    tip === commit ? name : [],
  );
  const named =
    wanted?.kind === 'ref'
      ? tips.find((name) => `${wanted.name}/`.startsWith(`${name}/`))
      : undefined;
  const branch = named ?? tips.find((name) => ['main', 'master'].includes(name)) ?? tips[0];
  return branch ? { ...none, branch } : { ...none, rev: commit };
}

/** A repository on this machine is named from the project, so that the two can move together. */
function portable(root: string, origin: string): string {
  if (!origin.startsWith('file:')) return origin;
  const path = relative(root, fileURLToPath(origin)).replaceAll('\\', '/');
  return /^(\.\.\/|[a-z]:)/i.test(path) ? path : `./${path}`;
}

/** The manifest with a module added, or moved to another revision. */
export async function addModule(
  root: string,
  text: string,
  { address, name: chosen }: ChangeOf<'add'>,
  options: FetchOptions,
): Promise<{ text: string; name: string }> {
  const source = parseSource(address);
  if (source.kind === 'std')
    throw new TidepoolError(
      'usage',
      `${source.name} comes with Nushell: write \`use ${source.name}\`.`,
    );
  const module = await new PackageLoader(options).load({ source, locked: [] });
  const { origin, commit, tag } = module;
  if (!commit || source.kind === 'local') {
    throw new TidepoolError(
      'bad-source',
      `A dependency is a revision of a git repository, and ${origin} is a plain path.`,
      {
        hint: 'If it is a repository, add it with --tag, --branch or --rev.',
      },
    );
  }
  const path = source.kind === 'registry' ? module.base || undefined : module.address.path;
  const name = chosen ?? (path ? ownLibrary(module) : repositoryName(origin));
  const isFileUrl = address.source.startsWith('file:');
  const entry = {
    git: isFileUrl ? origin : portable(root, origin),
    ...selectorFor(new Remote(origin), source.revision, commit, tag),
    ...(path && { path }),
  };
  return { text: declare(text, 'modules', name, entry), name };
}
