import type { LockedPackage } from './module';
import { parseDeclaredSource, type Revision, withoutCredentials } from './source';

function identity(url: string): string {
  return withoutCredentials(url)
    .replace(/(\.git)?\/*$/, '')
    .toLowerCase();
}

export const isSameRepository = (a: string, b: string): boolean => identity(a) === identity(b);

function urlOf({ git }: LockedPackage, base?: string): string | undefined {
  try {
    const source = parseDeclaredSource({ source: git }, base);
    return source.kind === 'git' ? source.url : undefined;
  } catch {
    return undefined;
  }
}

export function isRowOf(row: LockedPackage, url: string, base?: string): boolean {
  return isSameRepository(urlOf(row, base) ?? '', url);
}

/** How a lock records what was asked for. */
export function selectorOf(revision: Revision): Pick<LockedPackage, 'tag' | 'branch' | 'ref'> {
  return revision.kind === 'latest' || revision.kind === 'rev'
    ? {}
    : { [revision.kind]: revision.name };
}

/** The row that pins a request. One for another tag is stale, and is passed over. */
export function findLocked(
  locked: LockedPackage[],
  url: string,
  revision: Revision,
  base?: string,
): LockedPackage | undefined {
  if (revision.kind === 'rev') return undefined;
  const rows = locked.filter((row) => isRowOf(row, url, base));
  const { tag, branch, ref } = selectorOf(revision);
  return (
    rows.find((row) => row.tag === tag && row.branch === branch && row.ref === ref) ??
    // A quiver.lock, whose rows have checksums, records nothing but a tag.
    rows.find((row) => (branch ?? (ref && row.sha256)) && !row.tag && !row.branch && !row.ref)
  );
}
