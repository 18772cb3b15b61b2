import { createReadStream, fstatSync, readFileSync, type Stats } from 'node:fs';
import type { Readable } from 'node:stream';
import { isatty } from 'node:tty';
import type { TerminalSize } from '../../shared/run-events';
import type { RunIo } from '../runs/io';

type Kind = 'terminal' | 'stream' | 'file';

// Node sets up process.stdout and its like on first use, which is slow enough to avoid.
function kindOf(descriptor: number, stats: Stats): Kind {
  if (isatty(descriptor)) return 'terminal';
  return stats.isFile() || stats.isDirectory() || stats.isBlockDevice() ? 'file' : 'stream';
}

/** Standard output if that is the user's terminal, else standard error. */
export function userTerminal(): NodeJS.WriteStream {
  return isatty(1) ? process.stdout : process.stderr;
}

export function terminalSize(): TerminalSize {
  const { columns, rows } = userTerminal();
  return { columns: columns || 80, rows: rows || 24 };
}

/** The rest of a redirected file, read without moving on in it: a `while read` loop around Tidepool still needs it. */
function unconsumedInput(): Readable {
  if (process.platform !== 'linux') return process.stdin;
  const start = Number(/^pos:\s*(\d+)/.exec(readFileSync('/proc/self/fdinfo/0', 'utf8'))?.[1] ?? 0);
  return createReadStream('', { fd: 0, start, autoClose: false });
}

/**
 * Connects a run to Tidepool's own streams. Pipes are handed over. A terminal is relayed through a
 * private one, and a file through a pipe, since its descriptor could be reopened to read or rewrite it.
 */
export function connectStreams(wantsInput: boolean, asksQuestions = false): RunIo {
  const [inStats, outStats, errStats] = [fstatSync(0), fstatSync(1), fstatSync(2)];
  const input = kindOf(0, inStats);
  const output = kindOf(1, outStats);
  const errors = kindOf(2, errStats);
  const channels = { terminal: 'terminal', stream: 'inherit', file: 'pipe' } as const;
  const shareAFile =
    output !== 'terminal' &&
    outStats.ino !== 0 &&
    outStats.ino === errStats.ino &&
    outStats.dev === errStats.dev;

  let stdin: RunIo['stdin'] = 'inherit';
  if (input !== 'stream' && wantsInput) stdin = process.stdin;
  else if (input === 'file') stdin = unconsumedInput();
  else if (input === 'terminal') {
    // In `tidepool … | less`, the keys are the pager's, unless the script will wait for them.
    const getsKeys =
      output === 'terminal' || (errors === 'terminal' && (output === 'file' || asksQuestions));
    stdin = getsKeys ? 'terminal' : 'none';
  }

  return {
    terminal: output === 'terminal' || errors === 'terminal' ? terminalSize() : undefined,
    stdin,
    stdout: shareAFile ? 'pipe' : channels[output],
    // Errors always pass through Tidepool, which reads them to say what access was lacking.
    stderr: shareAFile ? 'stdout' : errors === 'terminal' ? 'terminal' : 'pipe',
    relativeTo: process.cwd(),
    input: wantsInput || undefined,
    noColour: Boolean(process.env.NO_COLOR),
  };
}
