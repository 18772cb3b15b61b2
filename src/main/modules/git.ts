import { spawn } from 'node:child_process';
import { TidepoolError } from '../../shared/errors';
import { findProgram } from '../store/find-program';
import { endGroupWithTidepool } from '../store/lifeline';
import { withoutCredentials } from './source';

/** Set inside a git hook, where they would send our commands to the user's repository. */
const REPOSITORY_VARIABLES =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|PREFIX)$/;
const GIVE_UP_WHEN_STALLED = ['-c', 'http.lowSpeedLimit=1', '-c', 'http.lowSpeedTime=30'];

const UNREACHABLE =
  /could not resolve|failed to connect|couldn't connect|unable to connect|connection (refused|reset|timed out)|network is unreachable|timed out|too slow|early eof|unexpected disconnect|empty reply|returned error: 5|tunnel/i;
const NOT_ALLOWED =
  /authentication failed|could not read (username|password)|permission denied|returned error: 40[13]/i;
const NOT_FOUND = /not found|does not appear to be a git repository|is this a git repository/i;

export class GitFailure extends Error {}

export interface GitOptions {
  cwd: string;
  signal?: AbortSignal;
  /** It waits for no server, so it ends by itself even if Tidepool has died. */
  isLocal?: boolean;
}

/** Runs the user's own git, so that their credentials, proxies and `insteadOf` rules apply. */
export function git(args: string[], { cwd, signal, isLocal }: GitOptions): Promise<string> {
  const program = findProgram('git');
  if (!program) {
    throw new TidepoolError('no-git', 'Fetching a module needs git, which is not on the PATH.', {
      hint: 'Install git, for example with `sudo apt install git`, and try again.',
    });
  }
  signal?.throwIfAborted();
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)),
  );
  return new Promise((resolve, reject) => {
    const child = spawn(program, [...GIVE_UP_WHEN_STALLED, ...args], {
      cwd,
      // A mistyped name would otherwise ask for a password. Credential helpers still work.
      env: { ...env, GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      // A group of its own, so that cancelling also ends the helpers that it starts.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    if (child.pid && !isLocal && process.platform !== 'win32')
      child.on('exit', endGroupWithTidepool(child.pid));
    const cancel = (): void => {
      if (child.pid && process.platform !== 'win32') process.kill(-child.pid, 'SIGKILL');
      else child.kill();
    };
    signal?.addEventListener('abort', cancel);
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', reject);
    child.on('exit', () => signal?.removeEventListener('abort', cancel));
    child.on('close', (code) => {
      if (signal?.aborted) reject(signal.reason as Error);
      else if (code === 0) resolve(Buffer.concat(stdout).toString());
      else reject(new GitFailure(withoutCredentials(Buffer.concat(stderr).toString().trim())));
    });
  });
}

export function isUnreachable(error: unknown): boolean {
  return error instanceof GitFailure && UNREACHABLE.test(error.message);
}

/** Puts a failure to talk to `url` into the user's terms. Other errors pass unchanged. */
export function explainGitFailure(error: unknown, url: string): unknown {
  if (!(error instanceof GitFailure)) return error;
  const [shown, detail] = [withoutCredentials(url), error.message];
  if (isUnreachable(error)) {
    return new TidepoolError('network', `Cannot reach ${shown}.`, {
      detail,
      hint: 'Check the address, your connection and your proxy settings.',
    });
  }
  if (NOT_ALLOWED.test(detail) || NOT_FOUND.test(detail)) {
    return new TidepoolError(
      'bad-source',
      `There is no repository at ${shown}, or you have no access to it.`,
      {
        detail,
        hint: url.startsWith('file:')
          ? 'A tag, a branch or a header needs a git repository, not a plain folder.'
          : 'Check the spelling. A private repository needs a git credential helper or an SSH agent.',
      },
    );
  }
  return new TidepoolError('bad-source', `git could not fetch ${shown}.`, { detail });
}
