import { readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { PathMapping } from '../../shared/run-events';
import { listTree } from '../modules/tree';
import { isInside } from '../store/containment';
import { cachePath } from '../store/folders';
import { realPathOf } from '../store/real-path';

const URI_FIELDS = new Set(['uri', 'rootUri', 'targetUri', 'oldUri', 'newUri', 'scopeUri']);

/** Only fields that hold an address are touched, never a document's text. */
function mapUris<T>(value: T, convert: (uri: string) => string, field = ''): T {
  if (typeof value === 'string')
    return (URI_FIELDS.has(field) && value.startsWith('file:') ? convert(value) : value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => mapUris(item, convert)) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      // The edits of a rename are listed by file.
      field === 'changes' && name.startsWith('file:') ? convert(name) : name,
      mapUris(inner, convert, name),
    ]),
  ) as T;
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Translates between the paths that a sandboxed server sees and those that an editor can open. */
export class EditorPaths {
  /** The editor may spell a path otherwise, or reach the project through a link. */
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly project: string,
    private readonly mounts: PathMapping[],
  ) {}

  toServer<T>(message: T): T {
    return mapUris(message, (uri) => {
      const path = pathOf(uri);
      if (path === undefined) return uri;
      const real = realPathOf(path);
      this.spellings.set(real, uri);
      // The project is there at its own path, even where it is also shown as a module.
      const mount = isInside(this.project, real)
        ? undefined
        : this.mounts.findLast((one) => isInside(one.real, real));
      return pathToFileURL(mount ? join(mount.shown, relative(mount.real, real)) : real).href;
    });
  }

  toEditor<T>(message: T): T {
    return mapUris(message, (uri) => {
      const shown = pathOf(uri);
      if (shown === undefined) return uri;
      const mount = this.mounts.findLast((one) => isInside(one.shown, shown));
      const real = this.originalOf(mount ? join(mount.real, relative(mount.shown, shown)) : shown);
      return this.spellings.get(real) ?? pathToFileURL(real).href;
    });
  }

  /** A module that had to be adapted is served from a copy, where the user's edits would be lost. */
  private originalOf(path: string): string {
    const isCopy = isInside(realPathOf(cachePath('scratch')), path);
    if (!isCopy || !statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
    const content = readFileSync(path);
    const twin = listTree(this.project)
      .filter(
        ({ path: inner, isLink }) =>
          !isLink && !inner.startsWith('.nu-env/') && basename(inner) === basename(path),
      )
      .map(({ path: inner }) => join(this.project, inner))
      .find((candidate) => readFileSync(candidate).equals(content));
    return twin ?? path;
  }
}
