import type { AccessWish, Contact } from './access';
import type { ErrorReport } from './errors';
import type { LimitHit } from './limits';
import type { Block, Profile } from './profile';
import type { Progress } from './progress';

export interface LoadedModule {
  name: string;
  /** Its repository's URL, or its folder. */
  origin?: string;
  tag?: string;
  commit?: string;
}

export type RunResult =
  | {
      outcome: 'exited' | 'stopped' | 'timed-out';
      /** The script's own; 130 when stopped; 124 when timed out. */
      exitCode: number;
      /** From the launch of `nu` to its end. */
      totalMs: number;
      profile?: Profile;
      limit?: LimitHit;
      /** After a failure: the grants that it seems to have lacked, the likeliest first. */
      wishes?: AccessWish[];
    }
  /** Tidepool could not run it. A script that fails has `exited`. */
  | { outcome: 'error'; error: ErrorReport };

/** Everything that happens in a run, in order. The last event is always `finished`. */
export type RunEvent =
  | ({ type: 'progress' } & Progress)
  | { type: 'notice'; message: string }
  | {
      type: 'started';
      nuVersion: string;
      sandboxed: boolean;
      modules: LoadedModule[];
      /** Empty unless the run is profiled. */
      blocks: Block[];
    }
  | { type: 'output'; stream: 'terminal' | 'stdout' | 'stderr'; data: Uint8Array }
  /** Block `index` began and the one before it ended. Terminal output after this event is its own. */
  | { type: 'block'; index: number; startMs: number }
  /** Once for each host and port. */
  | ({ type: 'contact' } & Contact)
  | { type: 'finished'; result: RunResult };

export interface TerminalSize {
  columns: number;
  rows: number;
}
