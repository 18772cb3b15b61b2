import { Readable } from 'node:stream';
import type { Wiring } from './process/child';
import type { Standby } from './standby';

/**
 * How a run is connected. Streams that are not named lead to the terminal if there is one; otherwise
 * there is no input, and output arrives as events.
 */
export interface RunIo extends Partial<Wiring> {
  /** The pipeline's input, as with `nu --stdin`: this text, or with `true` all of standard input. */
  input?: string | true;
  noColour?: boolean;
  /**
   * A working folder that the caller keeps, such as a draft's copy. Where the sandbox can, it shows
   * it at `shownAt`.
   */
  workingFolder?: { path: string; shownAt?: string };
  /** Used if it fits the run, and dismissed if not. */
  standby?: Standby;
  /** Fills the result's `leftFiles`. */
  listsLeftFiles?: boolean;
  /** The folder that the user's relative paths start from. By default, the script's. */
  relativeTo?: string;
}

export function wiringFor(io: RunIo): Wiring {
  const { terminal, input } = io;
  const stdin = typeof input === 'string' ? Readable.from([input]) : io.stdin;
  return {
    terminal,
    stdin: stdin ?? (terminal ? 'terminal' : 'none'),
    stdout: io.stdout ?? (terminal ? 'terminal' : 'pipe'),
    stderr: io.stderr ?? (terminal ? 'terminal' : 'pipe'),
  };
}
