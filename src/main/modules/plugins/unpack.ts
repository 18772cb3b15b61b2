import { execFile } from 'node:child_process';
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { systemCode, TidepoolError, toErrorReport } from '../../../shared/errors';
import { unpackTar, unpackZip } from '../../shells/unpack';
import { formatOf } from './assets';
import type { WantedPlugin } from './wanted';

/** Node cannot read xz. Returns the path of the plain archive. */
async function decompressXz(archive: string, signal: AbortSignal): Promise<string> {
  renameSync(archive, `${archive}.xz`);
  try {
    await promisify(execFile)('xz', ['--decompress', `${archive}.xz`], { signal });
    return archive;
  } catch (error) {
    throw systemCode(error) === 'ENOENT'
      ? new Error('It needs xz, which is not installed.')
      : error;
  }
}

/** Fills a new folder with the wanted executable; from Nushell's own archive, with every plugin. */
export async function unpackPlugin(
  { url, fileName }: WantedPlugin,
  asset: { name: string; path: string },
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const isWanted = (name: string): boolean =>
    url ? name === fileName : /^nu_plugin_\w+(\.exe)?$/.test(name);
  const format = formatOf(asset.name);
  mkdirSync(folder);
  try {
    if (format === 'zip') await unpackZip(asset.path, folder, isWanted);
    else if (format === 'tar') await unpackTar(asset.path, folder, isWanted);
    else if (format === 'tar.xz')
      await unpackTar(await decompressXz(asset.path, signal), folder, isWanted);
    else renameSync(asset.path, join(folder, fileName));
  } catch (error) {
    const { code, message } = toErrorReport(error);
    if (code === 'storage' || code === 'cancelled') throw error;
    throw new TidepoolError('bad-file', `${asset.name} cannot be unpacked.`, { detail: message });
  }
}
