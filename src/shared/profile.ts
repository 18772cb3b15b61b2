import type { DeepProfile } from './deep-profile';

/** A stretch of a script that is timed as one. Lines count from 1 and are inclusive. */
export interface Block {
  /** `main` is the call of the script's main command, which follows the top level. */
  kind: 'statements' | 'main';
  /** Its first line of code, shortened. */
  label: string;
  /** Its code, shortened if long, by which it is recognised after an edit. */
  code?: string;
  startLine: number;
  endLine: number;
}

export type BlockStatus = 'ok' | 'failed' | 'stopped' | 'skipped';

export interface TimedBlock extends Block {
  /** From the launch of `nu`. The gap before the first block is its start-up and parsing. */
  startMs: number;
  durationMs: number;
  status: BlockStatus;
}

/** What happens before a script's first block, in this order. The first two lie before the launch. */
export interface Phase {
  name: 'resolve' | 'download' | 'start' | 'parse';
  durationMs: number;
}

/** What all of a run's processes have used by a moment. */
export interface UsageSample {
  atMs: number;
  memoryBytes: number;
  /** In all so far. Only Linux tells. */
  cpuMs?: number;
}

export interface Profile {
  nuVersion: string;
  exitCode: number;
  totalMs: number;
  /** In the order in which they run. */
  blocks: TimedBlock[];
  phases?: Phase[];
  samples?: UsageSample[];
  deep?: DeepProfile;
  /** What made this run slower than a plain one, so that its times compare only with its like. */
  slowedBy?: 'capture' | 'deep';
}
