import { existsSync, statSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { findCandidates } from './candidates';
import { innerPath } from './inner-path';
import type { Manifest } from './manifests/manifest';
import { readManifest } from './manifests/read';
import { stemOf } from './module';

export const withoutModFile = (path: string): string => path.replace(/(^|\/)mod\.nu$/, '');

/** Looks at one repository. Every path that it takes and gives is from the root. */
export class Locator {
  private readonly manifests = new Map<string, Manifest>();

  constructor(
    private readonly root: string,
    private readonly base: string,
    private readonly numng: unknown,
  ) {}

  isFile(path: string): boolean {
    return existsSync(join(this.root, path)) && statSync(join(this.root, path)).isFile();
  }

  private manifestIn(folder: string): Manifest {
    const manifest =
      this.manifests.get(folder) ??
      readManifest(this.root, folder, folder === this.base ? this.numng : undefined);
    this.manifests.set(folder, manifest);
    return manifest;
  }

  /** The modules that the manifests of `folder`, and of its workspace's members, point at. */
  private declaredEntries(folder: string, visited = new Set([folder])): string[] {
    const { entries = [], members = [] } = this.manifestIn(folder);
    const own = entries
      .map((path) => withoutModFile(innerPath(this.root, folder, path)))
      .filter((path) => this.isFile(path) || this.isFile(posix.join(path, 'mod.nu')));
    const ofMembers = members
      .map((member) => innerPath(this.root, folder, member))
      .filter((member) => !visited.has(member) && visited.add(member))
      .map((member) => this.declaredEntries(member, visited));
    return [
      ...own,
      ...ofMembers.flatMap((paths) => paths.slice(0, 1)),
      ...ofMembers.flatMap((paths) => paths.slice(1)),
    ];
  }

  /** The likeliest first. */
  modulesIn(folder: string, wantedName?: string): string[] {
    const names = [
      wantedName,
      this.manifestIn(folder).name,
      basename(join(this.root, folder)),
    ].filter((name) => name !== undefined);
    const found = findCandidates(join(this.root, folder), names).map((path) =>
      innerPath(this.root, folder, path),
    );
    const declared = this.declaredEntries(folder);
    const isNamed = (path: string): boolean =>
      stemOf(posix.basename(path)) === (wantedName ?? basename(this.root));
    return [...new Set([...declared.filter(isNamed), ...declared, ...found])];
  }

  /** The folders from the module's own up to the root. */
  foldersAround(entry: string): string[] {
    const parts = entry.split('/').filter(Boolean);
    const depth = this.isFile(entry) ? parts.length - 1 : parts.length;
    return Array.from({ length: depth + 1 }, (_, steps) => parts.slice(0, depth - steps).join('/'));
  }

  /** The modules of each workspace that `entry` lies in. */
  workspaceAround(entry: string): string[] {
    return this.foldersAround(entry).flatMap((folder) =>
      this.manifestIn(folder).members ? this.declaredEntries(folder) : [],
    );
  }

  /** The manifest of `folder`, with its paths from the root. */
  rooted(folder: string): Manifest {
    const manifest = this.manifestIn(folder);
    const inner = (path: string): string => innerPath(this.root, folder, path);
    const libraries = Object.entries(manifest.libraries ?? {}).map(
      ([name, path]) => [name, withoutModFile(inner(path))] as const,
    );
    return {
      ...manifest,
      libraries:
        manifest.libraries &&
        Object.fromEntries(libraries.filter(([, path]) => existsSync(join(this.root, path)))),
      dependencies: manifest.dependencies?.map(({ link, ...dependency }) => ({
        ...dependency,
        link: link && { ...link, at: inner(link.at) },
      })),
    };
  }
}
