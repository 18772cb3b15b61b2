import { type Manifest, mergeManifests } from './manifest';
import { readNumngManifest } from './numng';
import { readNupmManifest } from './nupm';
import { readQuiverManifest } from './quiver';

/** Build commands are not read at all, so nothing here can cause one to run. */
export function readManifest(root: string, folder: string, numng?: unknown): Manifest {
  return mergeManifests([
    readQuiverManifest(root, folder),
    readNumngManifest(root, folder, numng),
    readNupmManifest(root, folder),
  ]);
}
