import { readdirSync, readFileSync } from 'node:fs';
import type { RunIo } from '../src/main/runs/io';
import { type Run, startRun } from '../src/main/runs/run';
import { cachePath } from '../src/main/store/folders';
import type { RunEvent } from '../src/shared/run-events';
import type { RunRequest } from '../src/shared/run-request';

export const TERMINAL: RunIo = { terminal: { columns: 100, rows: 30 } };

export function script(text: string, more: Partial<RunRequest> = {}): RunRequest {
  return { target: { kind: 'script', text, args: [] }, ...more };
}

export function command(
  source: string,
  words: string[],
  more: Partial<RunRequest> = {},
): RunRequest {
  return { target: { kind: 'command', module: { source }, words }, ...more };
}

/** A run that can be looked at while it goes on. */
export class WatchedRun {
  readonly events: RunEvent[] = [];
  readonly run: Run;

  constructor(request: RunRequest, io: RunIo = {}) {
    this.run = startRun(request, io, (event) => {
      this.events.push(event);
      // A REPL waits for its terminal to say where the cursor is.
      if (event.type === 'output' && Buffer.from(event.data).includes('\x1b[6n'))
        this.run.write('\x1b[1;1R');
    });
  }

  bytes(stream: string): Buffer {
    return Buffer.concat(
      this.events.flatMap((event) =>
        event.type === 'output' && event.stream === stream ? [event.data] : [],
      ),
    );
  }

  text(stream = 'terminal'): string {
    return this.bytes(stream).toString();
  }

  async finish() {
    const result = await this.run.result;
    return {
      error: undefined,
      exitCode: undefined,
      profile: undefined,
      ...result,
      stdout: this.text('stdout'),
      stderr: this.text('stderr'),
      terminal: this.text(),
      started: this.events.find((event) => event.type === 'started'),
      notices: this.events.flatMap((event) => (event.type === 'notice' ? [event.message] : [])),
      events: this.events,
    };
  }
}

export function runToEnd(request: RunRequest, io?: RunIo) {
  return new WatchedRun(request, io).finish();
}

export function leftoverScratch(): string[] {
  return readdirSync(cachePath('scratch'));
}

/** An argument for `sleep` by which a test can find its own process among all others. */
export function uniqueSeconds(): string {
  return `600.${process.pid}${String(process.hrtime.bigint()).slice(-6)}`;
}

export function isSleeping(seconds: string): boolean {
  return readdirSync('/proc').some((pid) => {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, 'utf8').endsWith(`sleep\0${seconds}\0`);
    } catch {
      return false;
    }
  });
}
