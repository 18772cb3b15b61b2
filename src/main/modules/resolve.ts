import { dirname, join, posix } from 'node:path';
import pMap from 'p-map';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import type { Dependency, LockedPackage, Module } from './module';
import { PackageLoader, type PackageRequest } from './package';
import { parseDeclaredSource, parseSource } from './source';

export const MAX_PACKAGES = 500;
export const PARALLEL_FETCHES = 8;

/** What to resolve: modules that the user named, and those that a script declares. */
export interface Wanted {
  addresses?: ModuleAddress[];
  dependencies?: Dependency[];
  locked?: LockedPackage[];
  /** Commits for these modules themselves, which win over any lock. */
  pinned?: PackageRequest['pinned'];
  /** The script's folder. */
  base?: string;
}

interface Edge {
  parent?: Module;
  request: () => PackageRequest;
  label: string;
  link?: Dependency['link'];
  /** Sources that the user supplied for its undeclared imports. */
  supplied?: string[];
}

function declaredEdge(
  dependency: Dependency,
  locked: LockedPackage[],
  base?: string,
  parent?: Module,
): Edge {
  const { name, ref, numng, address, link } = dependency;
  const request = (): PackageRequest => ({
    source: parseDeclaredSource(address, base),
    name,
    ref,
    numng,
    locked,
    base,
  });
  return { parent, link, label: name ?? address.source, request };
}

function namedEdge(address: ModuleAddress, parent?: Module): Edge {
  return {
    parent,
    label: address.source,
    supplied: address.with,
    request: () => ({ source: parseSource(address), locked: [] }),
  };
}

/** Only a module that is itself on this machine may name repositories that are. */
export function baseOf({ commit, origin, root, base }: Module): string | undefined {
  if (commit && !origin.startsWith('file:')) return undefined;
  return base.endsWith('.nu') ? dirname(join(root, base)) : join(root, base);
}

function blame(error: unknown, { parent, label }: Edge): unknown {
  const report = toErrorReport(error);
  return parent && report.code !== 'cancelled'
    ? TidepoolError.from(report, `${parent.name} depends on ${label}.`)
    : error;
}

export function tooManyPackages(): TidepoolError {
  return new TidepoolError(
    'dependency',
    `That takes more than ${MAX_PACKAGES} packages, which is the limit.`,
  );
}

function refuseCycles(modules: Module[], path: Module[] = [], sound = new Set<Module>()): void {
  for (const module of modules) {
    if (path.includes(module)) {
      const cycle = [...path.slice(path.indexOf(module)), module].map(({ name }) => name);
      throw new TidepoolError(
        'dependency',
        `These modules depend on each other in a cycle: ${cycle.join(' → ')}.`,
      );
    }
    if (!sound.has(module)) refuseCycles(module.dependencies, [...path, module], sound);
    sound.add(module);
  }
}

/** One failure cancels the other downloads, and is reported once they have cleaned up. */
async function loadAll(
  edges: Edge[],
  loader: PackageLoader,
  cancel: AbortController,
): Promise<Module[]> {
  const failures: unknown[] = [];
  const load = async (edge: Edge): Promise<Module[]> => {
    try {
      return failures.length > 0 ? [] : [await loader.load(edge.request())];
    } catch (error) {
      failures.push(blame(error, edge));
      cancel.abort();
      return [];
    }
  };
  const modules = await pMap(edges, load, { concurrency: PARALLEL_FETCHES });
  if (failures.length > 0) throw failures[0];
  return modules.flat();
}

/** Fetches modules and all that they depend on, one level at a time, so that no race decides the result. */
export async function resolveModules(wanted: Wanted, options: FetchOptions): Promise<Module[]> {
  const cancel = new AbortController();
  const loader = new PackageLoader({
    ...options,
    signal: AbortSignal.any([cancel.signal, ...(options.signal ? [options.signal] : [])]),
  });
  const roots: Module[] = [];
  const known = new Map<string, Module>();
  let edges = [
    ...(wanted.addresses ?? []).map((address) => namedEdge(address)),
    ...(wanted.dependencies ?? []).map((dependency) =>
      declaredEdge(dependency, wanted.locked ?? [], wanted.base),
    ),
  ];
  edges = edges.map((edge) => ({
    ...edge,
    request: () => ({ ...edge.request(), pinned: wanted.pinned }),
  }));
  if (edges.length > MAX_PACKAGES) throw tooManyPackages();
  while (edges.length > 0) {
    const level = edges;
    const loadedModules = await loadAll(level, loader, cancel);
    edges = loadedModules.flatMap((loaded, index) => {
      const { parent, link, supplied = [], request } = level[index] as Edge;
      const key = JSON.stringify([loaded.root, loaded.entry, loaded.name]);
      const module = known.get(key) ?? loaded;
      const siblings = parent?.dependencies ?? roots;
      // A module that the user supplies yields to one that is declared under its name.
      if (
        !siblings.some(
          (other) => other === module || (parent && !link && other.name === module.name),
        )
      )
        siblings.push(module);
      if (link)
        parent?.links.push({ at: link.at, from: posix.join(module.base, link.from), module });
      if (known.has(key)) return [];
      known.set(key, module);
      if (Math.max(known.size, module.declared.length) > MAX_PACKAGES) throw tooManyPackages();
      // A dependant's lock comes first: it is the one that was tried as a whole.
      const locked = [...request().locked, ...module.locked];
      return [
        ...module.declared.map((dependency) =>
          declaredEdge(dependency, locked, baseOf(module), module),
        ),
        ...supplied.map((source) => namedEdge({ source }, module)),
      ];
    });
  }
  refuseCycles(roots);
  return roots;
}

export async function resolveModule(
  address: ModuleAddress,
  options: FetchOptions,
): Promise<Module> {
  const [module] = await resolveModules({ addresses: [address] }, options);
  return module as Module;
}
