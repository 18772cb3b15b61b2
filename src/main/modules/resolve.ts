import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import { CacheRecord } from '../store/cache-record';
import { escapeName } from '../store/escape-name';
import { checkoutFolder, obtainCheckout } from './checkout';
import type { Layout } from './locate';
import type { Module } from './module';
import { Remote } from './remote';
import { resolveRevision } from './revision';
import { parseSource } from './source';

async function locate(root: string, path?: string): Promise<Layout> {
  return (await import('./locate')).locateModule(root, path);
}

/** Fetches a module unless it is cached, and finds it inside its repository. */
export async function resolveModule(
  address: ModuleAddress,
  options: FetchOptions,
): Promise<Module> {
  const source = parseSource(address);
  if (source.kind === 'local') {
    const location = realpathSync.native(source.location);
    const [root, path] = statSync(location).isFile()
      ? [dirname(location), basename(location)]
      : [location, source.path];
    return { root, ...(await locate(root, path)) };
  }
  const remote = new Remote(source.url);
  const revision = await resolveRevision(remote, source.revision, options);
  const { root, commit } = await obtainCheckout(remote, revision.commit, options);
  const { tag } = revision;
  const firstMeaning = tag && remote.firstMeaning('tag', tag);
  if (firstMeaning && !firstMeaning.read()) firstMeaning.write(commit);

  const path = source.path ?? revision.path;
  const record = new CacheRecord<Layout>(
    join(checkoutFolder(remote.url, commit), `layout.${escapeName(path ?? '')}.json`),
    1,
  );
  let layout = record.read();
  if (!layout) record.write((layout = await locate(root, path)));
  return { root, tag, commit, ...layout };
}
