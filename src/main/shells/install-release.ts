import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FetchOptions, Progress } from '../../shared/progress';
import type { Shell } from '../../shared/shells';
import { createScratch, publishFolder, removeTree } from '../store/scratch';
import { downloadVerified } from './download';
import { officialShell, versionFolder } from './installed';
import { EXECUTABLE_NAME } from './platform';
import { SharedWork } from './shared-work';
import type { Release } from './source';
import { unpackShell } from './unpack';

const installs = new SharedWork<Shell>();

async function install(
  release: Release,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Shell> {
  const { version } = release;
  const folder = versionFolder(version);
  const scratch = createScratch();
  const [archive, unpacked] = [join(scratch, 'archive'), join(scratch, 'unpacked')];
  try {
    const message = `Downloading Nushell ${version}`;
    onProgress({ message });
    await downloadVerified(release, archive, {
      signal,
      onBytes: (doneBytes, totalBytes) => onProgress({ message, doneBytes, totalBytes }),
    });
    onProgress({ message: `Unpacking Nushell ${version}` });
    await unpackShell(release, archive, unpacked);
    signal.throwIfAborted();
    // A folder that has lost its `nu`, to a virus scanner say, would block the version for good.
    if (existsSync(folder) && !officialShell(version)) removeTree(folder);
    publishFolder(unpacked, folder);
    return {
      id: version,
      version,
      executable: join(folder, EXECUTABLE_NAME),
      origin: 'downloaded',
    };
  } finally {
    removeTree(scratch);
  }
}

/** Processes need no lock: each works in a scratch folder, and the first to finish is kept. */
export function installRelease(release: Release, options: FetchOptions): Promise<Shell> {
  return installs.join(
    versionFolder(release.version),
    (signal, onProgress) => install(release, signal, onProgress),
    options,
  );
}
