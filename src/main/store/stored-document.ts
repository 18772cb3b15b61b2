import { readFileSync, renameSync } from 'node:fs';
import { systemCode, TidepoolError } from '../../shared/errors';
import { writeFileAtomic } from './atomic-write';
import { withFileLock } from './file-lock';
import { dataPath } from './folders';

export interface DocumentFormat<T> {
  /** Below the data folder. */
  file: string;
  version: number;
  /** A zod schema, or anything else that throws on a wrong value. */
  schema: { parse(value: unknown): T };
  initial: () => T;
  /** `migrations[n]` turns a value of version n into one of version n + 1. */
  migrations?: Record<number, (older: unknown) => unknown>;
  /** The field beside `version` that holds the value, if not `value`. */
  field?: string;
}

type Listener = (message: string) => void;

const listeners = new Set<Listener>();
const unheard: string[] = [];

/** Tells of each damaged file that is set aside, and of those before anyone listened. Returns how to stop. */
export function onDamagedFile(listener: Listener): () => void {
  listeners.add(listener);
  for (const message of unheard.splice(0)) listener(message);
  return () => void listeners.delete(listener);
}

function announce(message: string): void {
  if (listeners.size === 0) unheard.push(message);
  for (const listener of listeners) listener(message);
}

/** A JSON file of something that the user made, which is therefore never overwritten unread. */
export class StoredDocument<T> {
  constructor(private readonly format: DocumentFormat<T>) {}

  private get path(): string {
    return dataPath(this.format.file);
  }

  /** A file from a newer Tidepool reads as the initial value. */
  read(): T {
    let stored = this.load();
    // Looked at again under the lock, since another process may have replaced it by then.
    if (stored === 'damaged') stored = withFileLock(this.path, () => this.loadOrSetAside());
    return stored === 'newer' ? this.format.initial() : stored.value;
  }

  /** `change` is given the value on disk, and no other process writes until it returns. */
  update(change: (current: T) => T): T {
    const { version, schema, field = 'value' } = this.format;
    return withFileLock(this.path, () => {
      const stored = this.loadOrSetAside();
      if (stored === 'newer') {
        throw new TidepoolError('storage', `${this.path} was written by a newer Tidepool.`, {
          hint: 'Update Tidepool, or move that file away to start afresh.',
        });
      }
      const value = schema.parse(change(stored.value));
      writeFileAtomic(this.path, `${JSON.stringify({ version, [field]: value }, null, 2)}\n`);
      return value;
    });
  }

  private loadOrSetAside(): { value: T } | 'newer' {
    const stored = this.load();
    if (stored !== 'damaged') return stored;
    const aside = `${this.path}.damaged-${Date.now()}`;
    renameSync(this.path, aside);
    announce(
      `${this.format.file} was damaged, so Tidepool started it afresh. The old file is kept as ${aside}.`,
    );
    return { value: this.format.initial() };
  }

  private load(): { value: T } | 'damaged' | 'newer' {
    let text: string;
    try {
      text = readFileSync(this.path, 'utf8');
    } catch (error) {
      if (systemCode(error) === 'ENOENT') return { value: this.format.initial() };
      throw error;
    }
    try {
      return this.decode(text);
    } catch {
      return 'damaged';
    }
  }

  private decode(text: string): { value: T } | 'damaged' | 'newer' {
    const { version, schema, migrations, field = 'value' } = this.format;
    // Some editors on Windows begin a file with a byte order mark.
    const stored = JSON.parse(text.replace(/^\uFEFF/, '')) as Record<string, unknown>;
    if (typeof stored.version !== 'number') return 'damaged';
    if (stored.version > version) return 'newer';
    let value = stored[field];
    for (let from = stored.version; from < version; from++) {
      const migrate = migrations?.[from];
      if (!migrate) return 'damaged';
      value = migrate(value);
    }
    return { value: schema.parse(value) };
  }
}
