import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { findProjectRoot, manifestFileIn } from '../../modules/project-root';
import { isInside } from '../../store/containment';

/** The project of a file or folder. Without a manifest, a `tests` folder belongs to the code beside it. */
export function findTestRoot(path: string): string {
  const root = findProjectRoot(path);
  const parent = dirname(root);
  const isOwnProject = manifestFileIn(root) !== undefined || existsSync(join(root, '.git'));
  const holdsHome = existsSync(homedir()) && isInside(parent, realpathSync.native(homedir()));
  return /^tests?$/.test(basename(root)) && !isOwnProject && !holdsHome ? parent : root;
}
