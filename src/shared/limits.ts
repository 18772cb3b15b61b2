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
