import type { Contact } from '../../shared/access';
import { EXIT_CODES } from '../../shared/exit-codes';
import { type ReplEntry, ReplEntryReader } from '../../shared/repl-entries';
import type { RunEvent, RunResult } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import type { RunIo } from '../runs/io';
import { type Run, startRun } from '../runs/run';
import { printEpilogue } from './epilogue';
import { interruptSignal } from './interrupt';
import {
  exitCodeForLostOutput,
  guarded,
  printable,
  printNotice,
  warnOfNoSandbox,
} from './messages';
import { createProgressLine } from './progress-line';
import { terminalSize, userTerminal } from './streams';

/** Gives the run the user's keys and window size. Returns how to take them back. */
function lendTerminal(run: Run, io: RunIo): () => void {
  const resize = (): void => run.resize(terminalSize());
  const type = (keys: Buffer): void => run.write(keys);
  if (io.terminal) userTerminal().on('resize', resize);
  if (io.stdin === 'terminal') process.stdin.setRawMode(true).on('data', type);
  return () => {
    if (io.terminal) userTerminal().off('resize', resize);
    if (io.stdin === 'terminal') process.stdin.off('data', type).setRawMode(false).pause();
  };
}

/** Passes output on at the pace at which it is taken. When nobody takes it any more, the run ends. */
class Relay {
  /** Set once output could not be written. */
  exitCode?: number;
  private readonly used = new Map<NodeJS.WriteStream, () => void>();

  constructor(private readonly run: () => Run) {}

  write({ stream, data }: Extract<RunEvent, { type: 'output' }>): void {
    const destination = guarded(stream === 'terminal' ? userTerminal() : process[stream]);
    if (!this.used.has(destination)) {
      const resume = (): void => this.run().resume();
      this.used.set(destination, resume);
      destination.on('drain', resume);
    }
    const hasRoom = destination.write(data, (error) => {
      if (!error) return;
      this.exitCode ??= exitCodeForLostOutput(error);
      this.run().stop();
    });
    if (!hasRoom) this.run().pause();
  }

  close(): void {
    for (const [destination, resume] of this.used) destination.off('drain', resume);
  }
}

/** Runs a request on this process's own streams, and sets its exit code. `signal` stops it. */
export async function runAttached(
  request: RunRequest,
  io: RunIo,
  { signal }: { signal?: AbortSignal } = {},
): Promise<RunResult> {
  const progress = createProgressLine();
  const contacts: Contact[] = [];
  let returnTerminal = (): void => undefined;
  const relay = new Relay(() => run);
  const entryReader = request.target.kind === 'shell' ? new ReplEntryReader() : undefined;
  const entries: ReplEntry[] = [];
  const run: Run = startRun(request, io, (event) => {
    if (event.type === 'progress')
      return progress.update({ ...event, message: printable(event.message) });
    progress.clear();
    if (event.type === 'output') {
      relay.write(event);
      if (entryReader) entries.push(...entryReader.push(event.data));
    } else if (event.type === 'notice') printNotice(event.message);
    else if (event.type === 'contact') contacts.push(event);
    else if (event.type === 'started') {
      if (!event.sandboxed) warnOfNoSandbox();
      returnTerminal = lendTerminal(run, io);
    }
  });
  const stop = (): void => run.stop();
  const stopSignal = signal ? AbortSignal.any([signal, interruptSignal()]) : interruptSignal();
  if (stopSignal.aborted) stop();
  stopSignal.addEventListener('abort', stop);

  const result = await run.result;
  stopSignal.removeEventListener('abort', stop);
  relay.close();
  returnTerminal();
  printEpilogue(result, contacts);
  process.exitCode =
    relay.exitCode ?? (result.outcome === 'error' ? EXIT_CODES.error : result.exitCode);
  if (entries.length > 0 && !stopSignal.aborted)
    await (await import('./append-entries')).offerToAppend(entries);
  return result;
}
