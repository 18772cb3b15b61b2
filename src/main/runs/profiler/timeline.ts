import type { Block, BlockStatus, TimedBlock } from '../../../shared/profile';

export interface Ending {
  totalMs: number;
  /** What became of the block that was running. */
  status: Exclude<BlockStatus, 'skipped'>;
  /** The line of the last error, which is all there is to go by when no block began. */
  errorLine?: number;
}

const toMicroseconds = (ms: number): number => Math.round(ms * 1000) / 1000;

/** When each block began. A block lasts until the next begins, and the last until `nu` ends. */
export class Timeline {
  private readonly starts = new Map<number, number>();
  private latest = { index: -1, startMs: 0 };

  constructor(private readonly blocks: Block[]) {}

  /** Returns the time recorded, or undefined for a mark that is out of order. */
  begin(index: number, atMs: number): number | undefined {
    const block = this.blocks[index];
    // The top level may call main itself. The call that Nushell makes comes last.
    const isInTurn =
      index === this.latest.index + 1 || (index === this.latest.index && block?.kind === 'main');
    if (!block || !isInTurn) return undefined;
    const startMs = toMicroseconds(Math.max(atMs, this.latest.startMs));
    this.latest = { index, startMs };
    this.starts.set(index, startMs);
    return startMs;
  }

  finish({ totalMs, status, errorLine }: Ending): TimedBlock[] {
    const endMs = toMicroseconds(Math.max(totalMs, this.latest.startMs));
    const unparsed = this.starts.size === 0 && status === 'failed' ? this.indexAt(errorLine) : -1;
    return this.blocks.map((block, index) => {
      const startMs = this.starts.get(index);
      if (startMs === undefined) {
        return {
          ...block,
          startMs: endMs,
          durationMs: 0,
          status: index === unparsed ? 'failed' : 'skipped',
        };
      }
      const durationMs = toMicroseconds((this.starts.get(index + 1) ?? endMs) - startMs);
      return { ...block, startMs, durationMs, status: index === this.latest.index ? status : 'ok' };
    });
  }

  private indexAt(line = 0): number {
    return this.blocks.findIndex(({ startLine, endLine }) => startLine <= line && line <= endLine);
  }
}
