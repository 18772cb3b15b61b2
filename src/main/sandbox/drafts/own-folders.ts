import { basename, dirname, join } from 'node:path';
import { isInside } from '../../store/containment';
import { cachePath, dataPath } from '../../store/folders';
import { realPathOf } from '../../store/real-path';

/** Each spelling of `path` that results from resolving the links in a first part of it. */
function spellings(path: string, rest = ''): string[] {
  if (path === dirname(path)) return [join(path, rest)];
  return [join(realPathOf(path), rest), ...spellings(dirname(path), join(basename(path), rest))];
}

// Where names ignore case, another spelling would reach the same folder.
const fold = (path: string): string =>
  process.platform === 'linux' ? path : path.normalize().toLowerCase();

/** Tidepool's data and cache. A script that could write there could grant itself anything. */
export class OwnFolders {
  private readonly folders = [
    ...new Set([dataPath(), cachePath()].flatMap((folder) => spellings(folder)).map(fold)),
  ];

  hold(path: string): boolean {
    return this.folders.some((folder) => isInside(folder, fold(path)));
  }

  /** A link put at such a path would lead Tidepool to other data. */
  lieBelow(path: string): boolean {
    return this.folders.some((folder) => isInside(fold(path), folder));
  }
}
