import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

interface ProcessEntry {
  pid: number;
  parent: number;
  /** Its session on Linux, its process group elsewhere. */
  leader: number;
  memoryBytes?: number;
}

/** A process can end at any moment, and then has nothing to tell. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields after the program's name, which may itself hold spaces and brackets. */
function statFields(pid: number): number[] {
  const stat = readProc(`${pid}/stat`);
  return stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .map(Number);
}

function listProcesses(): ProcessEntry[] {
  if (process.platform !== 'linux') {
    const table = execFileSync('/bin/ps', ['-A', '-o', 'pid=,ppid=,pgid=,rss='], {
      encoding: 'utf8',
    });
    return table
      .trim()
      .split('\n')
      .map((row) => {
        const [pid = 0, parent = 0, leader = 0, kilobytes = 0] = row
          .trim()
          .split(/\s+/)
          .map(Number);
        return { pid, parent, leader, memoryBytes: kilobytes * 1024 };
      });
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
    .map((pid) => {
      const [, parent = 0, , leader = 0] = statFields(pid);
      return { pid, parent, leader };
    });
}

/** The processes of a session and their descendants, found by looking at every process. */
export function sessionProcesses(leader: number): ProcessEntry[] {
  const all = listProcesses();
  const found = new Set(all.filter((one) => one.leader === leader));
  for (const { pid } of found) for (const other of all) if (other.parent === pid) found.add(other);
  return [...found];
}

export function childrenOf(pid: number): number[] {
  try {
    return readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readProc(`${pid}/task/${task}/children`).split(' ').filter(Boolean).map(Number),
    );
  } catch {
    return [];
  }
}

/** What it has in memory that no file stands behind, so that programs shared by many processes don't count for each. */
function privateMemory(pid: number): number {
  return Number(/^RssAnon:\s*(\d+)/m.exec(readProc(`${pid}/status`))?.[1] ?? 0) * 1024;
}

export interface Usage {
  processes: number;
  memoryBytes: number;
  cpuMs?: number;
}

/** Its own time and that of the children that it has waited for. Linux counts in hundredths of a second. */
function cpuMs(pid: number): number {
  return statFields(pid)
    .slice(11, 15)
    .reduce((sum, ticks) => sum + ticks * 10, 0);
}

export function usageOfTree(root: number): Usage {
  let processes: Pick<ProcessEntry, 'pid' | 'memoryBytes'>[];
  if (existsSync(`/proc/${root}/task/${root}/children`)) {
    // A child shows twice if it passes from one of its parent's threads to another meanwhile.
    const pids = new Set([root]);
    for (const pid of pids) for (const child of childrenOf(pid)) pids.add(child);
    processes = [...pids].map((pid) => ({ pid }));
  } else processes = sessionProcesses(root);
  return {
    processes: processes.length,
    cpuMs:
      process.platform === 'linux'
        ? processes.reduce((sum, { pid }) => sum + cpuMs(pid), 0)
        : undefined,
    memoryBytes: processes.reduce(
      (sum, { pid, memoryBytes }) => sum + (memoryBytes ?? privateMemory(pid)),
      0,
    ),
  };
}
