import type { ErrorReport } from '../../shared/errors';
import type { Progress } from '../../shared/progress';
import {
  matchesFilter,
  type TestCase,
  type TestEvent,
  type TestResult,
  type TestStatus,
} from '../../shared/tests';

export interface TestsState {
  /** Absent until they have been listed. */
  tests?: TestCase[];
  warnings: string[];
  /** The ids of those that failed when they last ran, here or on the command line. */
  failedBefore: string[];
  /** Those of the latest run. */
  versions: string[];
  /** By `cellKey`. */
  results: Record<string, TestResult | undefined>;
  /** By `cellKey`: the tests that this run has yet to finish. */
  pending: Record<string, 'waiting' | 'running' | undefined>;
  unavailable: Record<string, ErrorReport>;
  isActive: boolean;
  progress?: Progress;
  notices: string[];
  error?: ErrorReport;
  listError?: ErrorReport;
  filter: string;
  /** The key of a row. */
  selected?: string;
  collapsed: string[];
}

export const INITIAL: TestsState = {
  warnings: [],
  failedBefore: [],
  versions: [],
  results: {},
  pending: {},
  unavailable: {},
  isActive: false,
  notices: [],
  filter: '',
  collapsed: [],
};

export type Mark = TestStatus | 'running' | 'waiting' | 'not run';

/** The first that any of a group has stands for the group. */
const PRECEDENCE: Mark[] = ['running', 'failed', 'waiting', 'not run', 'passed', 'skipped'];

const cellKey = (id: string, nuVersion: string): string => `${nuVersion} ${id}`;

/** Those that the filter leaves. */
export const shownTests = ({ tests = [], filter }: TestsState): TestCase[] =>
  tests.filter((test) => matchesFilter(test, filter));

export function resultsOf(
  state: TestsState,
  tests: TestCase[],
  versions = state.versions,
): TestResult[] {
  return versions.flatMap((version) =>
    tests.flatMap(({ id }) => state.results[cellKey(id, version)] ?? []),
  );
}

export function markOf(state: TestsState, tests: TestCase[], versions = state.versions): Mark {
  const marks = new Set<Mark>();
  for (const version of versions)
    for (const { id } of tests) {
      const key = cellKey(id, version);
      marks.add(state.pending[key] ?? state.results[key]?.status ?? 'not run');
    }
  return PRECEDENCE.find((mark) => marks.has(mark)) ?? 'not run';
}

export function failedIds(state: TestsState): string[] {
  const before = new Set(state.failedBefore);
  const hasFailed = (test: TestCase): boolean => {
    const results = resultsOf(state, [test]);
    return results.length > 0 ? results.some(({ failure }) => failure) : before.has(test.id);
  };
  return (state.tests ?? []).filter(hasFailed).map(({ id }) => id);
}

export function applyEvent(state: TestsState, event: TestEvent): Partial<TestsState> {
  const { results, pending, notices } = state;
  switch (event.type) {
    case 'progress':
      return { progress: event };
    case 'notice':
      return { notices: [...new Set([...notices, event.message])] };
    case 'planned': {
      const { tests, chosen, versions } = event;
      const keys = new Set(versions.flatMap((version) => chosen.map((id) => cellKey(id, version))));
      return {
        tests,
        versions,
        progress: undefined,
        pending: Object.fromEntries([...keys].map((key) => [key, 'waiting'])),
        results: Object.fromEntries(Object.entries(results).filter(([key]) => !keys.has(key))),
      };
    }
    case 'running': {
      const key = cellKey(event.id, event.nuVersion);
      return { progress: undefined, pending: { ...pending, [key]: 'running' } };
    }
    case 'result': {
      const { result } = event;
      const key = cellKey(result.id, result.nuVersion);
      return {
        results: { ...results, [key]: result },
        pending: { ...pending, [key]: undefined },
        selected: state.selected ?? (result.failure && result.id),
      };
    }
    case 'unavailable':
      return {
        progress: undefined,
        unavailable: { ...state.unavailable, [event.nuVersion]: event.error },
      };
  }
}
