import type { AccessWish } from './access';
import type { ErrorReport } from './errors';
import type { LimitHit } from './limits';
import type { Progress } from './progress';

export const TEST_STYLES = ['attribute', 'comment', 'nupm', 'standalone', 'example'] as const;
export type TestStyle = (typeof TEST_STYLES)[number];

export const DEFAULT_TEST_TIMEOUT_MS = 60_000;

export interface SourcePlace {
  /** From the project's root, with forward slashes. */
  file: string;
  line: number;
}

export interface TestCase extends SourcePlace {
  /** Unique in its project. It outlasts edits that move the test. */
  id: string;
  name: string;
  style: TestStyle;
  isIgnored: boolean;
}

export interface TestListing {
  tests: TestCase[];
  /** About files that could not be searched. */
  warnings: string[];
}

/** Its place is the nearest to the cause that lies in the project; at worst, the test's own. */
export interface TestFailure extends SourcePlace {
  message: string;
  /** Nushell's report, or the two values that differ. */
  detail?: string;
  limit?: LimitHit;
  /** The grants that it seems to have lacked. */
  wishes?: AccessWish[];
}

export type TestStatus = 'passed' | 'failed' | 'skipped';

export interface TestResult {
  id: string;
  nuVersion: string;
  status: TestStatus;
  durationMs: number;
  stdout: string;
  stderr: string;
  failure?: TestFailure;
}

export type TestEvent =
  | ({ type: 'progress' } & Progress)
  | { type: 'notice'; message: string }
  /** `tests` is all that were found, and `chosen` the ids of those that will run. */
  | { type: 'planned'; tests: TestCase[]; chosen: string[]; versions: string[] }
  | { type: 'running'; id: string; nuVersion: string }
  /** A second one replaces the first, as when an after-all hook fails. */
  | { type: 'result'; result: TestResult }
  /** Tidepool could not run the tests on this version. */
  | { type: 'unavailable'; nuVersion: string; error: ErrorReport };

export type TestCounts = Record<TestStatus, number>;

export function countResults(results: { status: TestStatus }[]): TestCounts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** For example "12 passed, 1 failed". */
export function describeCounts(counts: TestCounts): string {
  return Object.entries(counts)
    .filter(([status, count]) => count > 0 || status === 'passed')
    .map(([status, count]) => `${count} ${status}`)
    .join(', ');
}

export function matchesFilter({ name, file }: TestCase, filter: string): boolean {
  return `${file} ${name}`.toLowerCase().includes(filter.toLowerCase());
}

export function groupByFile<T extends SourcePlace>(tests: T[]): [file: string, tests: T[]][] {
  const files = new Map<string, T[]>();
  for (const test of tests) {
    const group = files.get(test.file) ?? [];
    group.push(test);
    files.set(test.file, group);
  }
  return [...files];
}
