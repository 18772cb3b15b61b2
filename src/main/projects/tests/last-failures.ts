import { createHash } from 'node:crypto';
import type { TestResult } from '../../../shared/tests';
import { CacheRecord } from '../../store/cache-record';
import { cachePath } from '../../store/folders';

function recordOf(root: string): CacheRecord<string[]> {
  const name = createHash('sha256').update(root).digest('hex').slice(0, 32);
  return new CacheRecord(cachePath('failed-tests', `${name}.json`), 1);
}

/** The ids of the tests that failed when they last ran. */
export function lastFailures(root: string): string[] {
  const ids = recordOf(root).read();
  return Array.isArray(ids) ? ids : [];
}

export function rememberFailures(root: string, results: TestResult[]): void {
  const failed = new Set(lastFailures(root));
  for (const { id } of results) failed.delete(id);
  for (const { id, status } of results) if (status === 'failed') failed.add(id);
  recordOf(root).write([...failed]);
}
