import { type ChildProcess, spawn } from 'node:child_process';

/** Each line lists all the groups, so the last one before the pipe closes is the one that counts. */
const WATCH = 'while read -r line; do groups=$line; done; kill -s KILL -- $groups';

const groups = new Set<number>();
/** One serves all groups, since starting a process blocks Node for milliseconds. */
let watcher: ChildProcess | undefined;

function startWatcher(): ChildProcess {
  const started = spawn('/bin/sh', ['-c', WATCH], {
    cwd: '/',
    env: {},
    stdio: ['pipe', 'ignore', 'ignore'],
    // Out of reach of a signal to Tidepool's own group.
    detached: true,
  });
  // Without it the work still gets done, and only a crash would leave the groups behind.
  started.on('error', () => undefined).stdin?.on('error', () => undefined);
  return started;
}

function tellWatcher(): void {
  if (groups.size > 0) {
    (watcher ??= startWatcher()).stdin?.write(`${[...groups].map((id) => -id).join(' ')}\n`);
  } else {
    watcher?.kill('SIGKILL');
    watcher = undefined;
  }
}

/**
 * Ends a process group if Tidepool dies first, even by `kill -9`: a shell waits on a pipe that only
 * Tidepool holds open. Returns how to call it off.
 */
export function endGroupWithTidepool(groupId: number): () => void {
  groups.add(groupId);
  tellWatcher();
  return () => {
    groups.delete(groupId);
    tellWatcher();
  };
}
