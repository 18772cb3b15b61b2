import { buffer } from 'node:stream/consumers';
import { TidepoolError } from '../../shared/errors';
import type { MatrixEvent, VersionResult } from '../../shared/matrix';
import type { Trial } from '../runs/matrix/try-version';
import { interruptSignal } from './interrupt';
import { printable, printNotice, warnOfNoSandbox } from './messages';
import type { RunOptions } from './options';
import { createProgressLine } from './progress-line';
import { scriptRequest } from './run';

/** Tells of progress on standard error. Versions share their notices, so each is printed once. */
function reporter(onResult?: (result: VersionResult) => void): (event: MatrixEvent) => void {
  const line = createProgressLine();
  const said = new Set<string>();
  const isNew = (message: string): boolean => said.size < said.add(message).size;
  return (event) => {
    if (event.type === 'working') {
      const message = printable(event.progress?.message ?? `Running on ${event.nuVersion}`);
      // In a log, downloads that take turns would each begin a new line at every turn.
      if (process.stderr.isTTY || (event.progress && isNew(message)))
        line.update({ ...event.progress, message });
      return;
    }
    line.clear();
    if (event.type === 'notice' && isNew(event.message)) printNotice(event.message);
    if (event.type === 'result') onResult?.(event.result);
  };
}

/** What `matrix` and `bisect` run on each version. */
export async function trialOf(
  file: string,
  args: string[],
  options: RunOptions,
  onResult?: (result: VersionResult) => void,
): Promise<Trial> {
  if (options.apply) {
    throw new TidepoolError(
      'usage',
      'Each version has a draft of its own, so none can be applied.',
      {
        hint: 'Choose a version, then use `tidepool run --draft FOLDER --apply`.',
      },
    );
  }
  const request = await scriptRequest(file, args, options);
  if (request.noSandbox) warnOfNoSandbox();
  return {
    request,
    input: options.stdin ? await buffer(process.stdin) : undefined,
    draftFolder: options.draft,
    relativeTo: process.cwd(),
    signal: interruptSignal(),
    onEvent: reporter(onResult),
  };
}

/** A result as `--json` gives it. */
export function resultJson(result: VersionResult): Omit<VersionResult, 'digests'> {
  const { nuVersion, exitCode, stdout, stderr, durationMs, outcome, isCut, notes, error } = result;
  return { nuVersion, exitCode, stdout, stderr, durationMs, outcome, isCut, notes, error };
}
