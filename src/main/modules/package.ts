import { isAbsolute, join } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { CacheRecord } from '../store/cache-record';
import { escapeName } from '../store/escape-name';
import { type Checkout, checkoutFolder, obtainCheckout } from './checkout';
import { builtIn, loadLocal } from './local-package';
import type { LocateOptions } from './locate';
import { findLocked, isRowOf, selectorOf } from './lock-match';
import type { Dependency, Layout, LockedPackage, Module } from './module';
import { Remote } from './remote';
import { type ResolvedRevision, resolveRevision } from './revision';
import type { Revision, Source } from './source';

type GitSource = Extract<Source, { kind: 'git' }>;
type ListedSource = Extract<Source, { kind: 'registry' }>;
type Fetched = ResolvedRevision & { checkout: Checkout };

/** One module to load, and what its dependants have to say about it. */
export interface PackageRequest extends Pick<Dependency, 'name' | 'ref' | 'numng'> {
  source: Source;
  locked: LockedPackage[];
  pinned?: { origin: string; commit: string }[];
  /** The folder that a lock's relative sources start from. */
  base?: string;
}

/** A pin names only its repository. Where that had several commits, it cannot say which is meant. */
function pinnedCommit(
  { shownUrl }: Remote,
  pinned: PackageRequest['pinned'] = [],
): string | undefined {
  const [first, ...others] = pinned.filter(({ origin }) => origin === shownUrl);
  return others.every(({ commit }) => commit === first?.commit) ? first?.commit : undefined;
}

async function layoutOf(
  remote: Remote,
  { root, commit }: Checkout,
  options: LocateOptions,
): Promise<Layout> {
  const file = `layout.${escapeName(`${options.name ?? ''}:${options.path ?? ''}`)}.json`;
  const record = new CacheRecord<{ described: string; layout: Layout }>(
    join(checkoutFolder(remote.url, commit), file),
    4,
  );
  const described = JSON.stringify(options.numng ?? null);
  const known = record.read();
  if (known?.described === described) return known.layout;
  const layout = (await import('./locate')).locateModule(root, options);
  record.write({ described, layout });
  return layout;
}

/** Loads single modules, without their dependencies. Those of one repository share its download. */
export class PackageLoader {
  private readonly fetches = new Map<string, Promise<Fetched>>();

  constructor(private readonly options: FetchOptions) {}

  async load(request: PackageRequest): Promise<Module> {
    const { source, ref } = request;
    const byRef: Revision | undefined = ref ? { kind: 'ref', name: ref } : undefined;
    if (source.kind === 'std') return builtIn(source.name);
    if (source.kind === 'local') return loadLocal(source.location, source.path);
    return source.kind === 'git'
      ? this.loadGit({ ...source, revision: byRef ?? source.revision }, request)
      : this.loadListed({ ...source, revision: source.revision ?? byRef }, request);
  }

  private async loadListed(source: ListedSource, request: PackageRequest): Promise<Module> {
    const { findPackage, notListed } = await import('./registries/find');
    const listed = await findPackage(source.name, source.version, this.options);
    if (!listed) throw notListed(source.name);
    if (listed.kind === 'plugin')
      throw new TidepoolError(
        'no-module',
        `${listed.name} is a plugin, which is a compiled program and not a module.`,
      );
    const path = source.path ?? listed.path;
    if (isAbsolute(listed.url)) return loadLocal(listed.url, path);
    const revision = source.revision ?? { kind: 'ref', name: listed.ref ?? 'HEAD' };
    const numng = (listed.numng ?? request.numng) && { ...listed.numng, ...request.numng };
    const module = await this.loadGit(
      { kind: 'git', url: listed.url, revision, path },
      { ...request, numng },
    );
    // Through the registry, so that its description of the package applies again.
    return {
      ...module,
      address: { source: listed.source.replace(/@[^/]*$/, ''), path: source.path },
    };
  }

  private async loadGit(
    source: GitSource,
    { name, numng, locked, pinned, base }: PackageRequest,
  ): Promise<Module> {
    const remote = new Remote(source.url);
    // One repository can be asked for under several names, each on a branch of its own.
    const rows = [...locked.filter((row) => row.name === name), ...locked];
    const row = findLocked(rows, source.url, source.revision, base);
    const rev = pinnedCommit(remote, pinned) ?? row?.rev;
    const { checkout, ...revision } = await this.fetch(
      remote,
      rev ? { kind: 'rev', name: rev } : source.revision,
    );
    const vouching = rows.find(
      (one) => one.rev === checkout.commit && isRowOf(one, source.url, base),
    );
    if (vouching?.sha256) (await import('./quiver/checksum')).verifyOnce(checkout, vouching);
    const path = source.path ?? revision.path;
    const layout = await layoutOf(remote, checkout, { path, name, numng });
    const { root, commit, committedAt } = checkout;
    // A locked commit cannot say where in a web page's address the revision ends and the path begins.
    const isLockable = source.revision.kind !== 'rev' && !revision.path;
    return {
      ...layout,
      dependencies: [],
      links: [],
      root,
      commit,
      committedAt,
      tag:
        revision.tag ??
        row?.tag ??
        (rev || source.revision.kind === 'rev' ? remote.tagAt(commit) : undefined),
      origin: remote.shownUrl,
      address: { source: source.url, path },
      lock: isLockable
        ? { name: layout.name, git: remote.shownUrl, ...selectorOf(source.revision), rev: commit }
        : undefined,
    };
  }

  private fetch(remote: Remote, wanted: Revision): Promise<Fetched> {
    const key = JSON.stringify([remote.url, wanted]);
    const fetched =
      this.fetches.get(key) ??
      resolveRevision(remote, wanted, this.options).then(async (revision) => {
        const checkout = await obtainCheckout(remote, revision.commit, this.options);
        const firstMeaning = revision.tag && remote.firstMeaning('tag', revision.tag);
        if (firstMeaning && !firstMeaning.read()) firstMeaning.write(checkout.commit);
        return { ...revision, checkout };
      });
    this.fetches.set(key, fetched);
    return fetched;
  }
}
