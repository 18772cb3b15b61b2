import pMap from 'p-map';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import { shortCommit } from '../../../shared/format';
import type { FetchOptions } from '../../../shared/progress';
import { type Checkout, obtainCheckout } from '../../modules/checkout';
import { isSameRepository } from '../../modules/lock-match';
import type { LockRow } from '../../modules/manifests/quiver';
import { type Dependency, type LockedPackage, type Module, ownLibrary } from '../../modules/module';
import { PackageLoader } from '../../modules/package';
import { Remote } from '../../modules/remote';
import { baseOf, MAX_PACKAGES, PARALLEL_FETCHES, tooManyPackages } from '../../modules/resolve';
import { parseDeclaredSource, withoutCredentials } from '../../modules/source';

/** A module that a project needs, directly or not. */
export interface Package {
  /** What a lock says of it, but for its checksum. */
  row: LockRow;
  dependency: Dependency;
  module: Module;
  checkout: Checkout;
  /** The name of the package that asks for it, unless the project does. */
  neededBy?: string;
}

interface Wish {
  dependency: Dependency;
  base?: string;
  neededBy?: string;
}

async function load(
  { dependency, base, neededBy }: Wish,
  loader: PackageLoader,
  locked: LockedPackage[],
): Promise<Package> {
  const { name, ref, numng, address } = dependency;
  const source = parseDeclaredSource(address, base);
  const module = await loader.load({ source, name, ref, numng, locked, base });
  const { origin, commit } = module;
  if (!commit)
    throw new TidepoolError('bad-source', `${origin} is a plain folder, which no lock can pin.`);
  const isLocal = source.kind === 'git' && source.url.startsWith('file:');
  const revision = source.kind === 'git' ? source.revision : undefined;
  return {
    row: {
      name: name ?? ownLibrary(module),
      // quiver compares it with the manifest's as text, and a relative path has to stay one.
      git: withoutCredentials(isLocal || address.source.includes('://') ? address.source : origin),
      tag: !ref && revision?.kind === 'tag' ? revision.name : undefined,
      rev: commit,
    },
    dependency,
    module,
    checkout: await obtainCheckout(new Remote(origin), commit, { freshness: 'offline' }),
    neededBy,
  };
}

function blame(error: unknown, { dependency, neededBy }: Wish): unknown {
  const report = toErrorReport(error);
  if (!neededBy || report.code === 'cancelled') return error;
  const wanted = dependency.name ?? withoutCredentials(dependency.address.source);
  return TidepoolError.from(report, `${neededBy} depends on ${wanted}.`);
}

function conflict(first: Package, second: Package): TidepoolError {
  const wish = ({ neededBy = 'The project', row }: Package): string =>
    `${neededBy} needs ${row.git} at ${row.tag ?? shortCommit(row.rev)}`;
  return new TidepoolError(
    'dependency',
    `Two different modules are needed under the name ${first.row.name}, and quiver.lock holds one for each name.`,
    { detail: `${wish(first)}\n${wish(second)}`, hint: 'Choose revisions that agree.' },
  );
}

/**
 * Every module that `dependencies` lead to, one for each name, nearest first. As with quiver, only
 * the project's lock counts, not those of its dependencies.
 */
export async function resolvePackages(
  root: string,
  dependencies: Dependency[],
  locked: LockedPackage[],
  options: FetchOptions,
): Promise<Package[]> {
  const loader = new PackageLoader(options);
  const packages = new Map<string, Package>();
  let wishes: Wish[] = dependencies.map((dependency) => ({ dependency, base: root }));
  while (wishes.length > 0) {
    if (packages.size + wishes.length > MAX_PACKAGES) throw tooManyPackages();
    const level = await pMap(
      wishes,
      (wish) =>
        load(wish, loader, locked).catch((error: unknown) => ({ failure: blame(error, wish) })),
      { concurrency: PARALLEL_FETCHES },
    );
    wishes = level.flatMap((found) => {
      if ('failure' in found) throw found.failure;
      const { row, module } = found;
      const known = packages.get(row.name);
      if (
        known &&
        (known.row.rev !== row.rev || !isSameRepository(known.module.origin, module.origin))
      )
        throw conflict(known, found);
      if (known) return [];
      packages.set(row.name, found);
      return module.declared.map((dependency) => ({
        dependency,
        base: baseOf(module),
        neededBy: row.name,
      }));
    });
  }
  return [...packages.values()];
}
