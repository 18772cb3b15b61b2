import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

interface ProcessEntry {
  pid: number;
  parent: number;
  /** Its session on Linux, its process group elsewhere. */
  leader: number;
}

function listProcesses(): ProcessEntry[] {
  if (process.platform !== 'linux') {
    const table = execFileSync('/bin/ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' });
    return table
      .trim()
      .split('\n')
      .map((row) => {
        const [pid = 0, parent = 0, leader = 0] = row.trim().split(/\s+/).map(Number);
        return { pid, parent, leader };
      });
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      try {
        const stat = readFileSync(`/proc/${name}/stat`, 'utf8');
        const [, parent = 0, , leader = 0] = stat
          .slice(stat.lastIndexOf(')') + 2)
          .split(' ')
          .map(Number);
        return [{ pid: Number(name), parent, leader }];
      } catch {
        return [];
      }
    });
}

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
  const processes = listProcesses();
  const doomed = new Set(processes.filter((one) => one.leader === leader).map(({ pid }) => pid));
  for (const pid of doomed) {
    for (const child of processes) if (child.parent === pid) doomed.add(child.pid);
  }
  killGroup(leader);
  doomed.forEach(kill);
}
