/** A stretch of a script that is timed as one. Lines count from 1 and are inclusive. */
export interface Block {
  /** `main` is the call of the script's main command, which follows the top level. */
  kind: 'statements' | 'main';
  /** Its first line of code, shortened. */
  label: string;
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

export interface Profile {
  nuVersion: string;
  exitCode: number;
  totalMs: number;
  /** In the order in which they run. */
  blocks: TimedBlock[];
}
