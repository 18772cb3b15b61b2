import type { Readable } from 'node:stream';
import type { TerminalSize } from '../../../shared/run-events';

export type OutputStream = 'terminal' | 'stdout' | 'stderr';

/** Where a run's standard streams lead. `inherit` hands over Tidepool's own. */
export interface Wiring {
  /** The size of a private terminal, which has to be given if a stream leads there. */
  terminal?: TerminalSize;
  stdin: 'terminal' | 'inherit' | 'none' | Readable;
  stdout: 'terminal' | 'inherit' | 'pipe';
  /** `stdout` shares one pipe with it, which keeps their order. */
  stderr: 'terminal' | 'pipe' | 'stdout';
}

export interface Launch {
  /** The command line, given the device of its terminal. */
  command: (terminal?: string) => string[];
  env: Record<string, string>;
  cwd: string;
  wiring: Wiring;
  /** A private folder for the launch's own use. */
  scratch: string;
  /** Becomes descriptor 3. */
  statusFile?: string;
  /** Whether ending the first process is sure to end every other. */
  contained: boolean;
  onOutput: (stream: OutputStream, data: Buffer) => void;
}

export interface Controls {
  write(data: string | Uint8Array): void;
  resize(size: TerminalSize): void;
  /** Stops reading output, so that a program that writes more has to wait. */
  pause(): void;
  resume(): void;
}

export interface Child extends Controls {
  pid?: number;
  /** Settles after the last output. A death by signal is 128 plus its number. */
  exitCode: Promise<number>;
  /** Ends the whole process tree. */
  kill(): void;
}
