import type { ErrorReport } from './errors';
import type { Progress } from './progress';
import type { RunResult } from './run-events';

export interface Candidate {
  version: string;
  installed: boolean;
}

/** The versions that a range stands for. */
export interface RangePlan {
  /** Absent if there is none, and every installed version is taken. */
  range?: string;
  /** Oldest first. */
  candidates: Candidate[];
  warnings: string[];
}

export interface VersionResult {
  nuVersion: string;
  outcome: RunResult['outcome'];
  /** 125 if Tidepool could not run it. */
  exitCode: number;
  stdout: string;
  stderr: string;
  durationMs: number;
  /** A stream was longer than what is kept of it. */
  isCut: boolean;
  /** Of the whole streams, so that a difference after the cut still counts. */
  digests: { stdout: string; stderr: string };
  error?: ErrorReport;
  /** What Tidepool has to add, such as a limit that was reached. */
  notes: string[];
}

export type MatrixEvent =
  | { type: 'planned'; versions: string[] }
  /** With no progress, the script is running. */
  | { type: 'working'; nuVersion: string; progress?: Progress }
  | { type: 'result'; result: VersionResult }
  | { type: 'notice'; message: string };

export interface Bisection {
  /** The nearest to `firstBad` that behaves as the good end does. */
  lastGood: VersionResult;
  firstBad: VersionResult;
  /** What could not be tried between the two, and so may hold the change. */
  caveats: string[];
}

export interface OutputGroup {
  /** A, B, C… */
  name: string;
  results: [VersionResult, ...VersionResult[]];
}

export const passed = ({ outcome, exitCode }: VersionResult): boolean =>
  outcome === 'exited' && exitCode === 0;

/** Whether the result says anything about the script. */
export const ran = ({ outcome }: VersionResult): boolean =>
  outcome !== 'error' && outcome !== 'stopped';

export function verdictOf({ outcome, exitCode }: VersionResult): string {
  if (outcome === 'exited') return exitCode === 0 ? 'ok' : `exit ${exitCode}`;
  return { error: 'not run', stopped: 'stopped', 'timed-out': 'timed out' }[outcome];
}

/** Both streams as one text, to read or to compare. Old versions use colour whatever they are told. */
export function outputOf({ stdout, stderr }: VersionResult): string {
  return [stdout, stderr]
    .map((text) => text.replace(/\x1b\[[\d;]*m/g, '').replace(/[^\n]$/, '$&\n'))
    .join('');
}

/** A result's notes, and why it differs from `baseline` if reading the two would not show that. */
export function notesOn(result: VersionResult, baseline = result): string[] {
  const { digests, notes, isCut } = result;
  const differs =
    digests.stdout !== baseline.digests.stdout || digests.stderr !== baseline.digests.stderr;
  if (!differs || outputOf(result) !== outputOf(baseline)) return notes;
  const how = isCut ? 'after the cut' : 'in colours, a last newline or the stream that it went to';
  return [...notes, `The output differs from that of ${baseline.nuVersion} only ${how}.`];
}

const groupName = (index: number): string =>
  (index >= 26 ? groupName(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

/**
 * Groups the versions that ended alike and printed the same. The first group is the one to compare
 * the others with: the largest that passes, else the largest.
 */
export function groupResults(results: VersionResult[]): OutputGroup[] {
  const groups = new Map<string, OutputGroup['results']>();
  for (const result of results.filter(ran)) {
    const key = [verdictOf(result), result.digests.stdout, result.digests.stderr].join();
    groups.set(key, [...(groups.get(key) ?? []), result] as OutputGroup['results']);
  }
  return [...groups.values()]
    .sort((a, b) => Number(passed(b[0])) - Number(passed(a[0])) || b.length - a.length)
    .map((results, index) => ({ name: groupName(index), results }));
}

/** A requirement for the versions that passed, given oldest first. It spans those that were not tried. */
export function workingRange(results: VersionResult[]): string | undefined {
  const stretches: string[][] = [[]];
  for (const result of results.filter(ran)) {
    if (passed(result)) stretches.at(-1)?.push(result.nuVersion);
    else stretches.push([]);
  }
  const ranges = stretches.flatMap(([first, ...rest]) =>
    rest.length > 0 ? `>=${first},<=${rest.at(-1)}` : (first ?? []),
  );
  return ranges.join(' || ') || undefined;
}

export function describeBisection({ lastGood, firstBad }: Bisection): string {
  const change = passed(firstBad) ? 'prints something else' : `fails (${verdictOf(firstBad)})`;
  return `It works on ${lastGood.nuVersion}, and ${change} on ${firstBad.nuVersion}.`;
}
