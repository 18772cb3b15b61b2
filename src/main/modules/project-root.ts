import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { TidepoolError } from '../../shared/errors';

export const MANIFEST_FILES = ['nupackage.nuon', 'nupackage.toml', 'nupm.nuon', 'numng.json'];

export function manifestFileIn(folder: string): string | undefined {
  return MANIFEST_FILES.find((name) => existsSync(join(folder, name)));
}

/**
 * The real path of the project that a file or folder belongs to: the nearest folder with a manifest,
 * else the one given. A run can read all of it, so the search stays inside a repository and below home.
 */
export function findProjectRoot(path: string): string {
  if (!existsSync(path))
    throw new TidepoolError('bad-file', `There is no file or folder at ${path}.`);
  const real = realpathSync.native(path);
  const start = statSync(real).isDirectory() ? real : dirname(real);
  const home = existsSync(homedir()) ? realpathSync.native(homedir()) : undefined;
  for (
    let folder = start;
    folder !== home && folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    if (manifestFileIn(folder)) return folder;
    if (existsSync(join(folder, '.git'))) break;
  }
  return start;
}
