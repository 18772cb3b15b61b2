import { groupByFile, matchesFilter, type TestCase } from '../../shared/tests';
import type { TestsState } from './state';

export interface Row {
  /** A file's path, or a test's id. */
  key: string;
  file: string;
  tests: TestCase[];
  /** Absent on a file's row. */
  test?: TestCase;
}

/** The rows of the tree that can be seen. */
export function rowsOf({ tests = [], filter, collapsed }: TestsState): Row[] {
  const matching = tests.filter((test) => matchesFilter(test, filter));
  return groupByFile(matching).flatMap(([file, tests]) => [
    { key: file, file, tests },
    ...(collapsed.includes(file)
      ? []
      : tests.map((test) => ({ key: test.id, file, tests: [test], test }))),
  ]);
}
