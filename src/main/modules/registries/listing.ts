import type { RegistryPackage } from '../../../shared/registry';

export type Release = Pick<RegistryPackage, 'url' | 'ref' | 'path' | 'numng'> & { version: string };

/** A package with all its versions, whichever format its registry has. */
export interface Listing extends Pick<RegistryPackage, 'name' | 'description' | 'tags' | 'kind'> {
  /** The one that is meant when no version is named comes first. */
  releases: [Release, ...Release[]];
}

export interface RegistryContents {
  listings: Listing[];
  /** One sentence for each entry or version that was left out. */
  problems: string[];
}

/** A listing, and the name of its registry. */
export interface Listed extends Listing {
  registry: string;
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** The name that its author would import it by: `nu-git.nu` and `git` are the same. */
export function plainName(name: string): string {
  return lastSegment(name)
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/^nu(shell)?-|[.-]nu$/g, '');
}

export function sourceOf({ registry, name }: Listed): string {
  return `registry:${registry}/${name}`;
}

export function toPackage(listed: Listed, release?: Release): RegistryPackage {
  const { releases, ...facts } = listed;
  const source = sourceOf(listed) + (release ? `@${release.version}` : '');
  return { ...facts, source, ...(release ?? releases[0]) };
}
