import { once } from 'node:events';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import type { RunResult } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import { watchGlobs } from '../projects/tasks/watch-globs';
import type { RunIo } from '../runs/io';
import { runAttached } from './attach';
import { withDraft } from './draft';
import { interruptSignal } from './interrupt';
import { printError, printNotice } from './messages';
import type { RunOptions } from './options';
import { connectStreams } from './streams';

function refuseUnattended({
  allowWrite,
  apply,
  allowNet,
  shareNet,
  sandbox,
  stdin,
}: RunOptions): void {
  const [flag] =
    Object.entries({
      '--allow-write': allowWrite,
      '--apply': apply,
      '--allow-net': allowNet,
      '--share-net': shareNet,
      '--no-sandbox': !sandbox,
      '--stdin': stdin,
    }).find(([, isGiven]) => isGiven) ?? [];
  if (flag === undefined) return;
  throw new TidepoolError('usage', `--watch does not go with ${flag}.`, {
    hint: stdin
      ? 'Standard input can be read only once.'
      : 'A run that can write to your files or reach the network never starts on its own. With --draft . it can write to a copy.',
  });
}

function runOnce(
  request: RunRequest,
  { draft }: RunOptions,
  signal: AbortSignal,
): Promise<RunResult> {
  const run = (workingFolder?: RunIo['workingFolder']): Promise<RunResult> =>
    runAttached(request, { ...connectStreams(false), workingFolder }, { signal });
  return draft === undefined ? run() : withDraft(draft, false, run);
}

/** Runs a task now and after each change, until Ctrl-C. A change ends a run that is still going. */
export async function watchTask(
  project: string,
  globs: string[],
  plan: () => Promise<RunRequest>,
  options: RunOptions,
): Promise<void> {
  refuseUnattended(options);
  const interrupted = interruptSignal();
  let change = new AbortController();
  const watch = watchGlobs(project, globs, (files) => change.abort(files[0]), printNotice);
  try {
    await watch.ready;
    for (let isFirst = true; !interrupted.aborted; isFirst = false) {
      const { signal } = (change = new AbortController());
      try {
        const result = await runOnce(await plan(), options, signal);
        // While a run has the terminal, Ctrl-C goes to the run.
        if (result.outcome === 'stopped' && !signal.aborted) break;
        if (result.outcome === 'exited') printNotice(`Exit code ${result.exitCode}.`);
      } catch (error) {
        const report = toErrorReport(error);
        // The next save may mend a file, but not the command line.
        if (interrupted.aborted || (isFirst && report.code !== 'module-load')) throw error;
        printError(report);
      }
      const woken = AbortSignal.any([signal, interrupted]);
      if (!woken.aborted) {
        printNotice(`Watching ${globs.join(' ')}. Ctrl-C ends it.`);
        await once(woken, 'abort');
      }
      if (signal.aborted) printNotice(`${String(signal.reason)} changed.`);
    }
    process.exitCode = EXIT_CODES.stopped;
  } finally {
    await watch.close();
  }
}
