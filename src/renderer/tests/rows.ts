import { groupByFile, type TestCase } from '../../shared/tests';
import { shownTests, type TestsState } from './state';

export interface Row {
  /** A file's path, or a test's id. */
  key: string;
  file: string;
  tests: TestCase[];
  /** Absent on a file's row. */
  test?: TestCase;
}

/** The rows of the tree that can be seen. */
export function rowsOf(state: TestsState): Row[] {
  return groupByFile(shownTests(state)).flatMap(([file, tests]) => [
    { key: file, file, tests },
    ...(state.collapsed.includes(file)
      ? []
      : tests.map((test) => ({ key: test.id, file, tests: [test], test }))),
  ]);
}
