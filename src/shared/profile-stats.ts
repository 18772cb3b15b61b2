import { distance } from 'fastest-levenshtein';
import type { Block, Profile } from './profile';

/** With fewer runs on either side, no difference can be told from chance. */
export const RUNS_TO_COMPARE = 4;
const SIGNIFICANCE = 0.05;
/** Smaller differences come and go with the machine's mood, however steady they look within one series. */
const NOTABLE_SHARE = 0.05;
const NOTABLE_MS = 0.5;
const SAME_BLOCK_SIMILARITY = 0.5;
/** How far from its expected place an edited block is looked for. */
const SEARCH_WINDOW = 30;

export interface Spread {
  medianMs: number;
  minMs: number;
  maxMs: number;
  samplesMs: number[];
}

export type BlockSpread = Block & Spread;

export interface RunSummary {
  runs: number;
  total: Spread;
  /** Each over the runs in which it ended well; with none, its figures are 0. */
  blocks: BlockSpread[];
}

export type Verdict = 'faster' | 'slower' | 'noise' | 'too-few-runs' | 'added' | 'removed';

export interface Difference<Side = Spread> {
  before?: Side;
  after?: Side;
  verdict: Verdict;
}

export interface Comparison {
  total: Difference;
  blocks: Difference<BlockSpread>[];
}

export function spreadOf(samplesMs: number[]): Spread {
  const sorted = samplesMs.toSorted((a, b) => a - b);
  const medianMs =
    ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
  return { medianMs, minMs: sorted[0] ?? 0, maxMs: sorted.at(-1) ?? 0, samplesMs };
}

/** Runs of one script. */
export function summariseRuns(profiles: Profile[]): RunSummary {
  const blocks = (profiles[0]?.blocks ?? []).map(
    ({ kind, label, code, startLine, endLine }, index) => {
      const finished = profiles.flatMap(({ blocks }) =>
        blocks[index]?.status === 'ok' ? blocks[index].durationMs : [],
      );
      return { kind, label, code, startLine, endLine, ...spreadOf(finished) };
    },
  );
  return { runs: profiles.length, total: spreadOf(profiles.map(({ totalMs }) => totalMs)), blocks };
}

/** The two-sided Mann–Whitney test, by its normal approximation. It assumes nothing about the shape of the times. */
function areApart(a: number[], b: number[]): boolean {
  const wins = a.reduce(
    (sum, x) => sum + b.reduce((inner, y) => inner + (x > y ? 1 : x === y ? 0.5 : 0), 0),
    0,
  );
  const pairs = a.length * b.length;
  const z =
    (Math.abs(wins - pairs / 2) - 0.5) / Math.sqrt((pairs * (a.length + b.length + 1)) / 12);
  // Lin's approximation of the normal distribution's two tails.
  return Math.exp(-0.717 * z - 0.416 * z * z) < SIGNIFICANCE && z > 0;
}

function judge(before: Spread, after: Spread): Verdict {
  if (before.samplesMs.length === 0 || after.samplesMs.length === 0) return 'too-few-runs';
  const gapMs = after.medianMs - before.medianMs;
  if (Math.abs(gapMs) < Math.max(NOTABLE_MS, NOTABLE_SHARE * before.medianMs)) return 'noise';
  if (Math.min(before.samplesMs.length, after.samplesMs.length) < RUNS_TO_COMPARE)
    return 'too-few-runs';
  if (!areApart(before.samplesMs, after.samplesMs)) return 'noise';
  return gapMs > 0 ? 'slower' : 'faster';
}

const textOf = ({ code, label }: Block): string =>
  (code ?? label).replace(/\s+/g, ' ').slice(0, 1000);

function similarity(a: Block, b: Block): number {
  if (a.kind !== b.kind) return 0;
  return a.kind === 'main'
    ? 1
    : 1 - distance(textOf(a), textOf(b)) / Math.max(1, textOf(a).length, textOf(b).length);
}

/** For each block of `after`, its index in `before`: first those that are unchanged, then the most alike of the rest. */
function matchBlocks(before: Block[], after: Block[]): (number | undefined)[] {
  const unchanged = new Map<string, number[]>();
  before.forEach((block, index) =>
    unchanged.set(textOf(block), [...(unchanged.get(textOf(block)) ?? []), index]),
  );
  const matches = after.map((block) => unchanged.get(textOf(block))?.shift());
  const free = new Set([...unchanged.values()].flat());
  const pairs = after.flatMap((block, index) => {
    if (matches[index] !== undefined) return [];
    const nearby = [...free].filter(
      (other) => Math.abs(other - index) <= SEARCH_WINDOW + Math.abs(before.length - after.length),
    );
    return nearby.map((other) => ({
      index,
      other,
      score: similarity(before[other] as Block, block),
    }));
  });
  for (const { index, other, score } of pairs.sort((a, b) => b.score - a.score)) {
    if (score >= SAME_BLOCK_SIMILARITY && matches[index] === undefined && free.delete(other))
      matches[index] = other;
  }
  return matches;
}

/** Two series of runs, block by block, in the order of the later script. Removed blocks come last. */
export function compareRuns(beforeRuns: Profile[], afterRuns: Profile[]): Comparison {
  const [before, after] = [summariseRuns(beforeRuns), summariseRuns(afterRuns)];
  const matches = matchBlocks(before.blocks, after.blocks);
  const kept = after.blocks.map((block, index): Difference<BlockSpread> => {
    const earlier = before.blocks[matches[index] ?? -1];
    return { before: earlier, after: block, verdict: earlier ? judge(earlier, block) : 'added' };
  });
  const removed = before.blocks.filter((_, index) => !matches.includes(index));
  return {
    total: { before: before.total, after: after.total, verdict: judge(before.total, after.total) },
    blocks: [...kept, ...removed.map((block) => ({ before: block, verdict: 'removed' as const }))],
  };
}
