import { join } from 'node:path';
import { discoverTests } from '../tests/discover';
import type { TestBody } from '../tests/suite';

/** A test or a hook. */
export interface TestPlace {
  path: string;
  line: number;
  kind: TestBody['kind'];
  isIgnored: boolean;
}

/** Those that `tidepool test` finds in a folder. */
export function testPlacesIn(folder: string): TestPlace[] {
  return discoverTests(folder).suites.flatMap(({ tests, hooks }) => [
    ...tests.map(({ file, line, body, isIgnored }) => ({
      path: join(folder, file),
      line,
      kind: body.kind,
      isIgnored,
    })),
    ...hooks.map(({ file, line }) => ({
      path: join(folder, file),
      line,
      kind: 'command' as const,
      isIgnored: tests.every(({ isIgnored }) => isIgnored),
    })),
  ]);
}
