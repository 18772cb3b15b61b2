import { readdirSync, readFileSync } from 'node:fs';
import { childrenOf } from '../src/main/runs/process/process-tree';

export interface Footprint {
  /** Proportional set size, which counts a page that processes share once. */
  megabytes: number;
  processes: number;
  handles: number;
}

const treeOf = (pid: number): number[] => [pid, ...childrenOf(pid).flatMap(treeOf)];

/** Of a process and all below it. Linux only. */
export function footprintOf(root: number | undefined): Footprint {
  const total = { megabytes: 0, processes: 0, handles: 0 };
  for (const pid of treeOf(root ?? NaN)) {
    try {
      const memory = readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
      total.megabytes += Number(/^Pss:\s+(\d+)/m.exec(memory)?.[1] ?? 0) / 1024;
      total.handles += readdirSync(`/proc/${pid}/fd`).length;
    } catch {
      // It has ended. One that nobody has waited for still counts as a process.
    }
    total.processes++;
  }
  return total;
}
