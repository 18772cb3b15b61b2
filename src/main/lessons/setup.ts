import { basename, dirname } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import type { Samples } from '../documents/samples';
import { badManifest } from '../modules/manifests/data-file';
import { dependenciesSchema } from '../modules/manifests/quiver';
import { type Dependency, stemOf } from '../modules/module';
import { parseDeclaredSource } from '../modules/source';
import { resolveNeeds } from '../runs/script-needs';
import { parseRequirement } from '../shells/requirement';
import { realPathOf } from '../store/real-path';
import type { Bench } from './attempt';
import type { FrontMatter } from './front-matter';
import { remoteOrigin } from './origin';
import { readSamples, shippedPath } from './samples';

/** What a lesson's code runs with. */
export interface Setup {
  nuVersion?: string;
  dependencies: Dependency[];
  /** The modules that come with the course. */
  addresses: ModuleAddress[];
  samples: Samples;
}

function shippedModule(name: string, path: string, folder?: string): ModuleAddress {
  const source = shippedPath(folder, path);
  if (stemOf(basename(source)) === name) return { source };
  throw new TidepoolError(
    'bad-manifest',
    `The module ${name} has to be in a folder or .nu file of that name, not in ${path}.`,
  );
}

/** Reads the files that the front matter names, and fetches nothing. `path` is the lesson's. */
export function setupOf(frontMatter: FrontMatter, path?: string): Setup {
  const folder = path === undefined ? undefined : dirname(path);
  const nuVersion = frontMatter['nu-version'];
  // Parsing also keeps a lesson from naming a program by its path.
  if (nuVersion !== undefined) parseRequirement(nuVersion);
  const modules = Object.entries(frontMatter.modules ?? {});
  const fetched = dependenciesSchema.safeParse({
    modules: Object.fromEntries(modules.filter(([, { git }]) => git)),
  });
  if (!fetched.success) throw badManifest('the front matter', fetched.error);
  const dependencies = fetched.data.modules;
  // Like a remote module, a remote course may not name repositories on this machine.
  if (folder !== undefined && remoteOrigin(realPathOf(folder))?.startsWith('file:') === false)
    for (const { address } of dependencies) parseDeclaredSource(address);
  return {
    nuVersion,
    dependencies,
    addresses: modules.flatMap(([name, entry]) =>
      entry.git ? [] : shippedModule(name, entry.path ?? '', folder),
    ),
    samples: readSamples(frontMatter.files, folder),
  };
}

export interface BenchRequest {
  path?: string;
  /** Wins over the lesson's. */
  nuVersion?: string;
  noSandbox?: boolean;
}

export async function prepareBench(
  frontMatter: FrontMatter,
  { path, nuVersion, noSandbox = false }: BenchRequest,
  options: FetchOptions,
): Promise<Bench> {
  const { addresses, samples, ...needs } = setupOf(frontMatter, path);
  const resolved = await resolveNeeds(
    { ...needs, locked: [], access: [], unknownFields: [] },
    { path, addresses, nuVersion, noSandbox },
    options,
  );
  return { ...resolved, samples, noSandbox };
}
