import { tmpdir } from 'node:os';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { explainGitFailure, git } from './git';
import type { Refs, Remote } from './remote';

const ANSWER_WITHIN_MS = 60_000;

function parseRefs(listing: string): Refs {
  const rows = listing.split('\n').map((row) => row.split('\t'));
  const below = (prefix: string): Record<string, string> =>
    Object.fromEntries(
      // An annotated tag is followed by NAME^{}, the commit that it points at.
      rows.flatMap(([commit = '', ref = '']) =>
        ref.startsWith(prefix) ? [[ref.slice(prefix.length).replace(/\^\{\}$/, ''), commit]] : [],
      ),
    );
  const branches = below('refs/heads/');
  // A server's HEAD may name a branch that was never pushed.
  const head =
    rows.find(([, ref]) => ref === 'HEAD')?.[0] ?? branches.main ?? Object.values(branches)[0];
  return { head, branches, tags: below('refs/tags/') };
}

/** Asks the repository for its branches and tags, and remembers them. */
export async function listRefs(
  remote: Remote,
  { signal, onProgress }: FetchOptions,
): Promise<Refs> {
  onProgress?.({ message: `Looking up ${remote.shownUrl}` });
  const deadline = AbortSignal.timeout(ANSWER_WITHIN_MS);
  let listing: string;
  try {
    listing = await git(['ls-remote', '--', remote.url, 'HEAD', 'refs/heads/*', 'refs/tags/*'], {
      cwd: tmpdir(),
      signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
    });
  } catch (error) {
    if (deadline.aborted)
      throw new TidepoolError('network', `${remote.shownUrl} did not answer within a minute.`);
    throw explainGitFailure(error, remote.url);
  }
  const refs = parseRefs(listing);
  remote.refs.write(refs);
  return refs;
}
