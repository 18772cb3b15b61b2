import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findProjectRoot, manifestFileIn } from '../../modules/project-root';
import { holdsHome } from '../holds-home';

/** The project of a file or folder. Without a manifest, a `tests` folder belongs to the code beside it. */
export function findTestRoot(path: string): string {
  const root = findProjectRoot(path);
  const parent = dirname(root);
  const isOwnProject = manifestFileIn(root) !== undefined || existsSync(join(root, '.git'));
  return /^tests?$/.test(basename(root)) && !isOwnProject && !holdsHome(parent) ? parent : root;
}
