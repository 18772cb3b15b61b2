import { realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { FetchOptions } from '../../../shared/progress';
import { SharedWork } from '../../shells/shared-work';
import { obtainCheckout } from '../checkout';
import { Remote } from '../remote';
import { offlineError, resolveRevision } from '../revision';
import { type Revision, type Source, withoutCredentials } from '../source';
import { parseRegistrySource } from './configured';
import { readRegistry } from './read-registry';
import { indexRecord, type RegistryIndex } from './registry-index';

type Contents = Omit<RegistryIndex, 'fetchedAt'>;

/** A registry's newest entries are on its default branch, whatever tags its repository has. */
const DEFAULT_BRANCH: Revision = { kind: 'ref', name: 'HEAD' };

const fetches = new SharedWork<RegistryIndex>();

function readFolder(location: string): Contents {
  const real = realpathSync.native(location);
  const [root, path] = statSync(real).isFile() ? [dirname(real), basename(real)] : [real, ''];
  return readRegistry({ root, isLocal: true }, path, location);
}

async function readRepository(
  source: Extract<Source, { kind: 'git' }>,
  earlier: RegistryIndex | undefined,
  options: FetchOptions,
): Promise<Contents> {
  const remote = new Remote(source.url);
  const wanted = source.revision.kind === 'latest' ? DEFAULT_BRANCH : source.revision;
  const revision = await resolveRevision(remote, wanted, { ...options, freshness: 'refresh' });
  if (earlier?.commit === revision.commit) return earlier;
  const { root, commit } = await obtainCheckout(remote, revision.commit, options);
  const files = {
    root,
    repository: { url: remote.shownUrl, commit },
    isLocal: remote.url.startsWith('file://'),
  };
  return { ...readRegistry(files, revision.path ?? '', remote.shownUrl), commit };
}

/** Reads a registry as it is now, and caches the result. */
export async function fetchIndex(text: string, options: FetchOptions): Promise<RegistryIndex> {
  const source = parseRegistrySource(text);
  if (source.kind !== 'local' && options.freshness === 'offline')
    throw offlineError(withoutCredentials(text));
  const record = indexRecord(text);
  return fetches.join(
    text,
    async (signal, onProgress) => {
      const contents =
        source.kind === 'local'
          ? readFolder(source.location)
          : await readRepository(source, record.read(), { ...options, signal, onProgress });
      const index = { ...contents, fetchedAt: new Date().toISOString() };
      record.write(index);
      return index;
    },
    options,
  );
}
