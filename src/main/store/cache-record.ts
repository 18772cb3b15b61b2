import { readFileSync } from 'node:fs';
import { writeFileAtomic } from './atomic-write';

/**
 * A JSON file of something that can be worked out again. One that is missing, damaged or in
 * another format version is a miss, so a cache needs no migrations.
 */
export class CacheRecord<T> {
  constructor(
    private readonly path: string,
    private readonly formatVersion: number,
  ) {}

  read(): T | undefined {
    try {
      const stored = JSON.parse(readFileSync(this.path, 'utf8')) as { version: number; value: T };
      return stored.version === this.formatVersion ? stored.value : undefined;
    } catch {
      return undefined;
    }
  }

  write(value: T): void {
    writeFileAtomic(this.path, JSON.stringify({ version: this.formatVersion, value }));
  }
}
