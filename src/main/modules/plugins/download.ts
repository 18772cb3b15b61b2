import { chmodSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { saveHashed } from '../../shells/download';
import { SharedWork } from '../../shells/shared-work';
import { createScratch, removeTree } from '../../store/scratch';
import { THIS_TRIPLE } from './assets';
import { type Download, executableOf, installedChecksum, lockMismatch, recordOf } from './cache';
import { findPublished } from './releases';
import { unpackPlugin } from './unpack';
import { requireInsistence } from './unverified';
import type { WantedPlugin } from './wanted';

const downloads = new SharedWork<Download>();

function refuseAltered(name: string, published: string[], actual: string): void {
  const expected = published.find((hex) => hex !== actual);
  if (!expected) return;
  throw new TidepoolError(
    'checksum',
    `The download of the plugin ${name} does not match its checksum, so it was discarded.`,
    {
      detail: `expected sha256 ${expected}\nreceived sha256 ${actual}`,
      hint: 'Try again. If it keeps happening, the release has been altered, or something is altering it on its way.',
    },
  );
}

/** Each file appears whole or not at all, and the record of them comes last. */
function publish(wanted: WantedPlugin, download: Download, folder: string): void {
  for (const name of Object.keys(download.executables)) {
    const executable = executableOf(download, name);
    chmodSync(join(folder, name), 0o755);
    mkdirSync(dirname(executable), { recursive: true });
    renameSync(join(folder, name), executable);
  }
  // A lock that is made from this will ask for it by its tag.
  for (const tag of new Set([download.tag, wanted.tag]))
    recordOf({ ...wanted, tag }).write(download);
}

async function fetchAndPublish(
  wanted: WantedPlugin,
  options: FetchOptions & { signal: AbortSignal },
): Promise<Download> {
  const { name, fileName } = wanted;
  const isFromRepository = wanted.url !== undefined;
  const { signal, onProgress, onNotice } = options;
  onProgress?.({ message: `Looking for the plugin ${name}` });
  const release = await findPublished(wanted, options);
  const asset = release.assetFor(wanted);
  const url = asset.browser_download_url;
  const published = await release.checksumsOf(asset);
  if (published.length === 0) requireInsistence(name, url);

  const scratch = createScratch();
  const [path, folder] = [join(scratch, 'asset'), join(scratch, 'unpacked')];
  try {
    const message = `Downloading ${isFromRepository ? `the plugin ${name}` : 'the plugins of Nushell'} ${release.tag}`;
    const body = release.github.download(url, {
      signal,
      onBytes: (doneBytes, totalBytes) => onProgress?.({ message, doneBytes, totalBytes }),
    });
    const assetSha256 = await saveHashed(body, path, 'sha256');
    refuseAltered(name, published, assetSha256);
    await unpackPlugin(wanted, { name: asset.name, path }, folder, signal);
    const executables: Download['executables'] = {};
    for (const file of readdirSync(folder))
      executables[file] = await installedChecksum(join(folder, file));
    if (isFromRepository && !executables[fileName]) {
      throw new TidepoolError('dependency', `${asset.name} holds no ${fileName}.`, {
        hint: `If the plugin's executable has another name, give that as its bin.`,
      });
    }
    const mismatch = lockMismatch(wanted, { assetSha256, executables });
    if (mismatch) throw mismatch;

    const artifacts = isFromRepository
      ? {
          ...(await release.artifacts(fileName.replace(/\.exe$/, ''))),
          [THIS_TRIPLE]: { asset_url: url, asset_sha256: published[0] },
        }
      : {};
    const result = { tag: release.tag, assetName: asset.name, assetSha256, executables, artifacts };
    publish(wanted, result, folder);
    if (published.length === 0)
      onNotice?.(`The plugin ${name} has no checksum, and was accepted unverified.`);
    return result;
  } finally {
    removeTree(scratch);
  }
}

/** Processes need no lock: a file's place follows from the checksum of what it came in. */
export function downloadPlugin(wanted: WantedPlugin, options: FetchOptions): Promise<Download> {
  return downloads.join(
    JSON.stringify(wanted),
    (signal, onProgress) => fetchAndPublish(wanted, { ...options, signal, onProgress }),
    options,
  );
}
