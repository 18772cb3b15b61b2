import { readdir, rmdir, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { removeTree } from './scratch';

// Apart from `scratch`, which every start of the CLI loads, because node:fs/promises is slow to load.

/** Node's own `rm` starts on every file at once, which stalls the event loop in a large tree. */
async function removeInBatches(folder: string): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory());
  while (files.length > 0)
    await Promise.all(files.splice(-32).map(({ name }) => unlink(join(folder, name))));
  for (const entry of entries) {
    if (entry.isDirectory()) await removeInBatches(join(folder, entry.name));
  }
  await rmdir(folder);
}

/** As `removeTree`, for a folder of Tidepool's own that is so large that the app would stall. */
export function removeTreeAsync(folder: string): Promise<void> {
  return removeInBatches(folder).catch(() => removeTree(folder));
}
