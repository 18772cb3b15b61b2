import { sessionProcesses } from './process-tree';

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

export function killGroup(leader: number): void {
  kill(-leader);
}

/** For where no process namespace does it. A daemon that left both its session and its parent escapes. */
export function killTree(leader: number): void {
  const doomed = sessionProcesses(leader);
  killGroup(leader);
  for (const { pid } of doomed) kill(pid);
}
