import type { AccessWish, Contact } from './access';
import type { ErrorReport } from './errors';
import type { LimitHit } from './limits';
import type { Block, Profile } from './profile';
import type { Progress } from './progress';
import type { CapturedValue } from './value';

export interface LoadedModule {
  name: string;
  /** Its repository's URL, or its folder. */
  origin?: string;
  tag?: string;
  commit?: string;
}

/** Where in the user's script an error points. Lines and columns count from 1, columns in UTF-16 units. */
export interface ErrorPlace {
  message: string;
  line: number;
  column: number;
  endColumn: number;
}

/** The path at which a run sees a file or folder of this machine. */
export interface PathMapping {
  real: string;
  shown: string;
}

export type RunResult =
  | {
      outcome: 'exited' | 'stopped' | 'timed-out';
      /** The script's own; 130 when stopped; 124 when timed out. */
      exitCode: number;
      /** From the launch of `nu` to its end. */
      totalMs: number;
      profile?: Profile;
      errorPlace?: ErrorPlace;
      limit?: LimitHit;
      /** After a failure: the grants that it seems to have lacked, the likeliest first. */
      wishes?: AccessWish[];
      /** If asked for: files in its throwaway working folder, which are gone with it. */
      leftFiles?: string[];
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
      /** The script as the run sees it. */
      scriptPath?: string;
      /** Its modules' repositories; for a language server, all that it can read. */
      paths?: PathMapping[];
    }
  | { type: 'output'; stream: 'terminal' | 'stdout' | 'stderr'; data: Uint8Array }
  /** Block `index` began and the one before it ended. Terminal output after this event is its own. */
  | { type: 'block'; index: number; startMs: number }
  | ({ type: 'value' } & CapturedValue)
  /** Once for each host and port. */
  | ({ type: 'contact' } & Contact)
  | { type: 'finished'; result: RunResult };

export type StartedEvent = Extract<RunEvent, { type: 'started' }>;

export interface TerminalSize {
  columns: number;
  rows: number;
}
