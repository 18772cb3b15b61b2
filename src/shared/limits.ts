import { formatBytes, formatDuration } from './format';

export interface Limits {
  /** There is none by default. */
  timeoutMs?: number;
  memoryBytes: number;
  maxProcesses: number;
  /** For what a run writes to its working, home and temp folders. */
  scratchBytes: number;
}

export type LimitKind = 'time' | 'memory' | 'processes' | 'scratch';

export const DEFAULT_LIMITS: Limits = {
  memoryBytes: 2 * 1024 ** 3,
  maxProcesses: 256,
  scratchBytes: 1024 ** 3,
};

export interface LimitHit {
  kind: LimitKind;
  /** For example "It reached its memory limit of 2 GiB." */
  message: string;
}

export interface LimitSupport {
  kind: LimitKind;
  enforced: boolean;
  /** How it is enforced here, or why not. */
  how: string;
}

function formatSize(bytes: number): string {
  const [size, unit] = bytes % 1024 ** 3 === 0 ? [1024 ** 3, 'GiB'] : [1024 ** 2, 'MiB'];
  return bytes % size === 0 && bytes % 1e6 !== 0
    ? `${bytes / size} ${unit}`
    : formatBytes(bytes).replace(/\.0+ /, ' ');
}

export function limitHit(kind: LimitKind, limits: Limits): LimitHit {
  const limit = {
    time: `time limit of ${formatDuration(limits.timeoutMs ?? 0).replace(/\.0+ /, ' ')}`,
    memory: `memory limit of ${formatSize(limits.memoryBytes)}`,
    processes: `limit of ${limits.maxProcesses} processes`,
    scratch: `scratch space limit of ${formatSize(limits.scratchBytes)}`,
  }[kind];
  return { kind, message: `It reached its ${limit}.` };
}
