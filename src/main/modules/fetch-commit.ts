import {
  chmodSync,
  existsSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { isInside } from '../store/containment';
import { createScratch, publishFolder, removeTree } from '../store/scratch';
import { type CheckoutFacts, checkoutFolder, factsIn, treeIn } from './checkout';
import { treeChecksum } from './checksum';
import { explainGitFailure, git, GitFailure, isUnreachable } from './git';
import type { Remote } from './remote';
import { listTree, MAX_MODULE_BYTES, MAX_MODULE_FILES, tooLarge } from './tree';

type Git = (...args: string[]) => Promise<string>;

/** The repository's attributes could start the user's filters, or make the files differ by platform. */
const VERBATIM = '* -filter -text -ident -working-tree-encoding\n';

async function download(run: Git, url: string, wanted: string): Promise<void> {
  const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc'];
  if (wanted.length >= 40) {
    try {
      await run(...fetch, '--depth=1', '--', url, wanted);
      return;
    } catch (error) {
      // Older and plain-HTTP servers hand out only whole branches.
      if (!(error instanceof GitFailure) || isUnreachable(error)) throw error;
    }
  }
  await run(...fetch, '--', url, '+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*');
}

async function identify(
  run: Git,
  remote: Remote,
  wanted: string,
): Promise<[commit: string, date: string]> {
  try {
    const [commit = '', date = ''] = (
      await run('log', '-1', '--no-show-signature', '--format=%H %cI', `${wanted}^{commit}`, '--')
    )
      .trim()
      .split(' ');
    // A tag that is named like a hash would be taken in its place.
    if (commit.startsWith(wanted)) return [commit, date];
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
  }
  throw new TidepoolError('bad-revision', `${remote.shownUrl} has no commit ${wanted}.`);
}

async function measure(run: Git, remote: Remote, commit: string): Promise<number> {
  const rows = (await run('ls-tree', '-r', '--long', commit)).split('\n').filter(Boolean);
  if (rows.length > MAX_MODULE_FILES) throw tooLarge(remote.shownUrl, '100,000 files');
  const bytes = rows.reduce((sum, row) => sum + (Number(row.split(/\s+/)[3]) || 0), 0);
  if (bytes > MAX_MODULE_BYTES) throw tooLarge(remote.shownUrl, '500 MB');
  return bytes;
}

/** Makes the files read-only and removes links that lead nowhere or out of the tree. Returns their targets. */
function seal(root: string): Record<string, string> {
  const entries = listTree(root);
  const refused = entries
    .filter(
      ({ path, isLink }) =>
        isLink && !(existsSync(join(root, path)) && isInside(root, realpathSync(join(root, path)))),
    )
    .map(({ path }) => [path, readlinkSync(join(root, path))] as const);
  for (const [path] of refused) unlinkSync(join(root, path));
  for (const { path, isLink } of entries) {
    if (!isLink) chmodSync(join(root, path), statSync(join(root, path)).mode & 0o555);
  }
  return Object.fromEntries(refused);
}

/** Fetches one commit and moves its files into the cache in one step. */
export async function fetchCommit(
  remote: Remote,
  wanted: string,
  options: FetchOptions,
): Promise<CheckoutFacts> {
  options.onProgress?.({ message: `Fetching ${remote.shownUrl}` });
  const scratch = createScratch();
  const [repository, built] = [join(scratch, 'git'), join(scratch, 'checkout')];
  const run: Git = (...args) =>
    git(
      [
        '--git-dir',
        repository,
        '-c',
        `core.hooksPath=${devNull}`,
        '-c',
        'core.fsmonitor=false',
        ...args,
      ],
      { cwd: scratch, signal: options.signal, isLocal: args[0] !== 'fetch' },
    );
  try {
    await run(
      'init',
      '--quiet',
      '--bare',
      '--template=',
      ...(wanted.length === 64 ? ['--object-format=sha256'] : []),
    );
    await download(run, remote.url, wanted);
    const [commit, committedAt] = await identify(run, remote, wanted);
    const sizeBytes = await measure(run, remote, commit);

    const root = treeIn(built, remote.url);
    mkdirSync(root, { recursive: true });
    mkdirSync(join(repository, 'info'), { recursive: true });
    writeFileSync(join(repository, 'info', 'attributes'), VERBATIM);
    await run('--work-tree', root, 'read-tree', '--reset', '-u', '--no-recurse-submodules', commit);
    const refusedLinks = seal(root);
    const refused = Object.keys(refusedLinks);
    if (refused.length > 0) {
      options.onNotice?.(
        `Refused links that lead nowhere, or out of ${remote.shownUrl}: ${refused.slice(0, 5).join(', ')}${refused.length > 5 ? ', …' : ''}`,
      );
    }

    const facts = {
      url: remote.shownUrl,
      commit,
      committedAt,
      sizeBytes,
      sha256: await treeChecksum(root),
      refusedLinks,
    };
    factsIn(built).write(facts);
    const destination = checkoutFolder(remote.url, commit);
    if (existsSync(destination) && !factsIn(destination).read()) removeTree(destination);
    publishFolder(built, destination);
    return facts;
  } catch (error) {
    throw explainGitFailure(error, remote.url);
  } finally {
    removeTree(scratch);
  }
}
