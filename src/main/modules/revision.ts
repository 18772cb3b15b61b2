import { TidepoolError } from '../../shared/errors';
import { shortCommit } from '../../shared/format';
import type { FetchOptions } from '../../shared/progress';
import { commitOf, type Refs, type Remote } from './remote';
import type { Revision } from './source';
import { highestVersionTag, sortTags } from './version-tags';

const HASH = /^[\da-f]{4,64}$/i;
const NAMES_IN_HINT = 8;

export interface ResolvedRevision {
  /** It may be only the first digits of one, until that has been fetched. */
  commit: string;
  tag?: string;
  /** What followed the revision in a web page's address. */
  path?: string;
}

export function offlineError(what: string): TidepoolError {
  return new TidepoolError('network', `${what} is not in the cache, and Tidepool is offline.`, {
    hint: 'Run once without --offline.',
  });
}

function lookUpRef(refs: Refs, text: string): ResolvedRevision | undefined {
  const parts = text.split('/');
  for (let count = parts.length; count > 0; count--) {
    const name = parts.slice(0, count).join('/');
    const found =
      lookUp(refs, { kind: 'tag', name }) ??
      lookUp(refs, { kind: 'branch', name }) ??
      (name === 'HEAD' && refs.head ? { commit: refs.head } : undefined) ??
      (HASH.test(name) && name.length >= 7 ? { commit: name.toLowerCase() } : undefined);
    if (found) return { ...found, path: parts.slice(count).join('/') || undefined };
  }
  return undefined;
}

function lookUp(refs: Refs, revision: Revision): ResolvedRevision | undefined {
  if (revision.kind === 'latest') {
    const name = highestVersionTag(Object.keys(refs.tags));
    if (name) return lookUp(refs, { kind: 'tag', name });
    return refs.head ? { commit: refs.head } : undefined;
  }
  const { kind, name } = revision;
  if (kind === 'ref') return lookUpRef(refs, name);
  const commit = commitOf(kind === 'tag' ? refs.tags : refs.branches, name);
  return commit ? { commit, tag: kind === 'tag' ? name : undefined } : undefined;
}

function notFound(remote: Remote, refs: Refs, revision: Revision): TidepoolError {
  if (revision.kind === 'latest')
    return new TidepoolError('bad-revision', `${remote.shownUrl} is an empty repository.`);
  const [plural, names] =
    revision.kind === 'branch'
      ? ['branches', Object.keys(refs.branches)]
      : ['tags', sortTags(Object.keys(refs.tags))];
  const shown =
    names.slice(0, NAMES_IN_HINT).join(', ') + (names.length > NAMES_IN_HINT ? ', …' : '');
  const noun = revision.kind === 'ref' ? 'tag, branch or commit' : revision.kind;
  const isBranch = revision.kind === 'tag' && commitOf(refs.branches, revision.name);
  return new TidepoolError('bad-revision', `${remote.shownUrl} has no ${noun} ${revision.name}.`, {
    hint: isBranch
      ? `That is a branch: pass --branch ${revision.name}.`
      : shown
        ? `Its ${plural}: ${shown}`
        : `It has no ${plural}.`,
  });
}

/** A tag keeps the commit that it had when it was first used, since the code there is what the user chose. */
function holdTag(
  remote: Remote,
  found: ResolvedRevision,
  { onNotice }: FetchOptions,
): ResolvedRevision {
  const first = found.tag && remote.firstMeaning('tag', found.tag).read();
  if (!first || first === found.commit) return found;
  const [before, now] = [shortCommit(first), shortCommit(found.commit)];
  onNotice?.(
    `The tag ${found.tag} of ${remote.shownUrl} has moved from ${before} to ${now}. Staying on ${before}; pass --rev ${now} to follow it.`,
  );
  return { ...found, commit: first };
}

/** Which commit a revision means. The repository is asked only if what it said last time does not tell. */
export async function resolveRevision(
  remote: Remote,
  revision: Revision,
  options: FetchOptions,
): Promise<ResolvedRevision> {
  if (revision.kind === 'rev') {
    if (HASH.test(revision.name)) return { commit: revision.name.toLowerCase() };
    throw new TidepoolError('bad-revision', `"${revision.name}" is not a commit hash.`, {
      hint: 'Use --tag or --branch for a name.',
    });
  }
  const remembered = options.freshness === 'refresh' ? undefined : remote.refs.read();
  let found = remembered && lookUp(remembered, revision);
  if (!found) {
    if (options.freshness === 'offline')
      throw offlineError(`${remote.shownUrl}${'name' in revision ? ` at ${revision.name}` : ''}`);
    const refs = await (await import('./list-refs')).listRefs(remote, options);
    found = lookUp(refs, revision);
    if (!found) throw notFound(remote, refs, revision);
  }
  return holdTag(remote, found, options);
}
