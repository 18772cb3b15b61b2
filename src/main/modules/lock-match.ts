import type { LockedPackage } from './module';
import { parseDeclaredSource, type Revision, withoutCredentials } from './source';

function identity(url: string): string {
  return withoutCredentials(url)
    .replace(/(\.git)?\/*$/, '')
    .toLowerCase();
}

function urlOf({ git }: LockedPackage, base?: string): string | undefined {
  try {
    const source = parseDeclaredSource({ source: git }, base);
    return source.kind === 'git' ? source.url : undefined;
  } catch {
    return undefined;
  }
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
  const rows = locked.filter((row) => identity(urlOf(row, base) ?? '') === identity(url));
  const { tag, branch, ref } = selectorOf(revision);
  return (
    rows.find((row) => row.tag === tag && row.branch === branch && row.ref === ref) ??
    // quiver does not record the branch.
    rows.find((row) => branch !== undefined && !row.tag && !row.branch && !row.ref)
  );
}
