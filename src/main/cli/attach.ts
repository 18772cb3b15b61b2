import type { Contact } from '../../shared/access';
import { EXIT_CODES } from '../../shared/exit-codes';
import type { RunEvent, RunResult } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import type { RunIo } from '../runs/io';
import { type Run, startRun } from '../runs/run';
import { printEpilogue } from './epilogue';
import { interruptSignal } from './interrupt';
import { printable, printNotice } from './messages';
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

function relayOutput(run: Run, { stream, data }: Extract<RunEvent, { type: 'output' }>): void {
  const destination = stream === 'terminal' ? userTerminal() : process[stream];
  if (destination.listenerCount('error') === 0) {
    destination.on('drain', () => run.resume());
    destination.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE' && destination !== process.stderr)
        printNotice(`Cannot write the output: ${error.message}`);
      run.stop();
    });
  }
  if (!destination.write(data)) run.pause();
}

/** Runs a request on this process's own streams, and sets its exit code. */
export async function runAttached(request: RunRequest, io: RunIo): Promise<RunResult> {
  const progress = createProgressLine();
  const contacts: Contact[] = [];
  let returnTerminal = (): void => undefined;
  const run = startRun(request, io, (event) => {
    if (event.type === 'progress')
      return progress.update({ ...event, message: printable(event.message) });
    progress.clear();
    if (event.type === 'output') relayOutput(run, event);
    else if (event.type === 'notice') printNotice(event.message);
    else if (event.type === 'contact') contacts.push(event);
    else if (event.type === 'started') {
      if (!event.sandboxed) printNotice('Running without a sandbox, with your full access.');
      returnTerminal = lendTerminal(run, io);
    }
  });
  interruptSignal().addEventListener('abort', () => run.stop());

  const result = await run.result;
  returnTerminal();
  printEpilogue(result, contacts);
  process.exitCode = result.outcome === 'error' ? EXIT_CODES.error : result.exitCode;
  return result;
}
