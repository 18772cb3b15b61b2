import { z } from 'zod';
import { type Session, sessionSchema } from '../../shared/session';
import { StoredDocument } from '../store/stored-document';

/** At most this much typing is lost to a crash. */
const WRITE_DELAY_MS = 250;
const RETRY_MS = 5000;

const storedSchema = z.object({
  page: sessionSchema.optional(),
  window: z.object({ width: z.int(), height: z.int(), maximized: z.boolean() }).optional(),
});

type Stored = z.infer<typeof storedSchema>;

export function scriptPaths({ tabs }: Session): string[] {
  return tabs.flatMap((tab) => (tab.kind === 'script' && tab.path ? [tab.path] : []));
}

/** The window's state. What could not be written stays in memory, and is tried again. */
export class StoredSession {
  /** Told once of each spell of failed writes. */
  onFailure?: (error: unknown) => void;
  private readonly document = new StoredDocument<Stored>({
    file: 'session.json',
    version: 1,
    schema: storedSchema,
    initial: () => ({}),
  });
  private unwritten?: Stored;
  private timer?: NodeJS.Timeout;
  private failing = false;

  read(): Stored {
    return { ...this.document.read(), ...this.unwritten };
  }

  change(changes: Stored): void {
    this.unwritten = { ...this.unwritten, ...changes };
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  /** Whether everything is now on disk. */
  flush(): boolean {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      if (this.unwritten) this.document.update((stored) => ({ ...stored, ...this.unwritten }));
      this.unwritten = undefined;
      this.failing = false;
    } catch (error) {
      if (!this.failing) this.onFailure?.(error);
      this.failing = true;
      this.timer = setTimeout(() => this.flush(), RETRY_MS).unref();
    }
    return !this.failing;
  }
}
