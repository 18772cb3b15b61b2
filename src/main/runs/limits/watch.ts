import type { LimitKind, Limits } from '../../../shared/limits';
import { type Usage, usageOfTree } from '../process/process-tree';
import { DiskUse } from './disk-use';

const INTERVAL_MS = 100;
const CLOSE_INTERVAL_MS = 25;
/** After this long, a chart of the whole run has no use for the closer readings. */
const CLOSE_WATCH_MS = 2000;
/** The longest delay that a timer can hold. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export interface Watched {
  pid?: number;
  /** How many of its processes are the sandbox's own. */
  overhead: number;
  diskFolders: string[];
  /** Asks for a closer watch, and gets each reading. */
  onUsage?: (usage: Usage) => void;
}

/** Calls `onHit` once a run is over a limit. Returns how to stop watching. */
export function watchLimits(
  { pid, overhead, diskFolders, onUsage }: Watched,
  limits: Limits,
  onHit: (kind: LimitKind) => void,
): () => void {
  const [first, ...others] = diskFolders;
  const disk = first === undefined ? undefined : new DiskUse([first, ...others]);
  let isMeasuringDisk = false;
  let wasCrowded = false;

  function check(): void {
    if (pid && process.platform !== 'win32') {
      const usage = usageOfTree(pid);
      const { processes, memoryBytes } = usage;
      onUsage?.(usage);
      // A reading is no snapshot: it can count a helper that ends and the one that follows it.
      const isCrowded = processes - overhead > limits.maxProcesses;
      if (isCrowded && wasCrowded) onHit('processes');
      wasCrowded = isCrowded;
      if (memoryBytes > limits.memoryBytes) onHit('memory');
    }
    if (!disk || isMeasuringDisk) return;
    isMeasuringDisk = true;
    disk.exceeds(limits.scratchBytes).then(
      (isOver) => {
        isMeasuringDisk = false;
        if (isOver) onHit('scratch');
      },
      // The run has ended, and its folders are gone.
      () => undefined,
    );
  }

  // Asking macOS takes a whole process.
  const usualMs = process.platform === 'linux' ? INTERVAL_MS : 5 * INTERVAL_MS;
  const isClose = onUsage && process.platform === 'linux';
  let interval = setInterval(check, isClose ? CLOSE_INTERVAL_MS : usualMs);
  function relax(): void {
    clearInterval(interval);
    interval = setInterval(check, usualMs);
  }
  const relaxing = isClose ? setTimeout(relax, CLOSE_WATCH_MS) : undefined;
  const timer = limits.timeoutMs
    ? setTimeout(() => onHit('time'), Math.min(limits.timeoutMs, MAX_TIMEOUT_MS))
    : undefined;
  return () => {
    clearInterval(interval);
    clearTimeout(relaxing);
    clearTimeout(timer);
  };
}

const SYMPTOMS: [LimitKind, RegExp][] = [
  [
    'memory',
    /memory allocation of \d+ bytes failed|cannot allocate memory|out of memory|memory exhausted|MemoryError|failed to map segment|cannot map zero-fill/i,
  ],
  [
    'processes',
    /can(no|')t fork|fork: (retry: )?resource temporarily unavailable|failed to spawn thread/i,
  ],
  ['scratch', /no space left on device|storage_full|no storage space/i],
];

/** The kernel ends nothing for a limit; it refuses, and the program fails in its own words. */
export function limitInOutput(tail: string): LimitKind | undefined {
  return SYMPTOMS.find(([, symptom]) => symptom.test(tail))?.[0];
}
