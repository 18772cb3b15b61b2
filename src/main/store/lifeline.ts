import { spawn } from 'node:child_process';

/**
 * Ends a process group if Tidepool dies first, even by `kill -9`: a shell waits on a pipe that only
 * Tidepool holds open. Returns how to call it off.
 */
export function endGroupWithTidepool(groupId: number): () => void {
  const watcher = spawn('/bin/sh', ['-c', `read -r _ || kill -s KILL -- -${groupId}`], {
    cwd: '/',
    stdio: ['pipe', 'ignore', 'ignore'],
    // Out of reach of a signal to Tidepool's own group.
    detached: true,
  });
  // Without it the work still gets done, and only a crash would leave the group behind.
  watcher.on('error', () => undefined);
  return () => void watcher.kill('SIGKILL');
}
