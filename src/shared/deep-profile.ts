export const DEFAULT_CALL_DEPTH = 12;
export const MAX_CALL_DEPTH = 100;

/** One call of a command. Nushell reports how long calls took but not when, so siblings are laid end to end. */
export interface CallSpan {
  name: string;
  /** `stream` is the work of a lazy stream whose command is not known. */
  kind: 'built-in' | 'custom' | 'external' | 'stream';
  /** Its index in the profile's blocks. */
  block: number;
  /** 0 for an element of one of the block's own pipelines. */
  depth: number;
  /** On the same clock as the blocks. */
  startMs: number;
  durationMs: number;
  /** Without the calls inside it. */
  selfMs: number;
  /** Where the call is written: an index in `files`, and a line from 1. */
  file: number;
  line: number;
}

export interface DeepProfile {
  /** The script comes first. */
  files: { path: string; text: string }[];
  /** Each call before the calls inside it. */
  spans: CallSpan[];
  maxDepth: number;
  /** Calls lie deeper than `maxDepth`, or there were too many to keep. */
  cutBy?: 'depth' | 'size';
}

export interface CommandTotal {
  name: string;
  kind: CallSpan['kind'];
  calls: number;
  selfMs: number;
  /** A recursive call's time counts once. */
  totalMs: number;
}

/** The command with the most time of its own first. */
export function commandTotals(spans: CallSpan[]): CommandTotal[] {
  const totals = new Map<string, CommandTotal>();
  const callers: string[] = [];
  for (const { name, kind, depth, selfMs, durationMs } of spans) {
    const key = `${kind} ${name}`;
    callers.length = depth;
    const total = totals.get(key) ?? { name, kind, calls: 0, selfMs: 0, totalMs: 0 };
    total.calls++;
    total.selfMs += selfMs;
    if (!callers.includes(key)) total.totalMs += durationMs;
    totals.set(key, total);
    callers.push(key);
  }
  return [...totals.values()].sort((a, b) => b.selfMs - a.selfMs);
}

/** The time spent on each line of a file. A call into another file counts for the line that made it. */
export function timeByLine(spans: CallSpan[], file = 0): Map<number, number> {
  const times = new Map<number, number>();
  const lines: (number | undefined)[] = [];
  for (const span of spans) {
    const line = span.file === file ? span.line : lines[span.depth - 1];
    lines[span.depth] = line;
    if (line !== undefined) times.set(line, (times.get(line) ?? 0) + span.selfMs);
  }
  return times;
}
