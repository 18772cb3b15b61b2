import { TidepoolError } from '../../../shared/errors';
import type { CallArgument } from '../../../shared/ipc';
import { bisect } from '../../runs/matrix/bisect';
import { declareRange } from '../../runs/matrix/declare-range';
import { planRange } from '../../runs/matrix/plan-range';
import { runMatrix } from '../../runs/matrix/run-matrix';
import type { Trial } from '../../runs/matrix/try-version';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function matrixHandlers({
  send,
  files,
  consent,
  work,
  grants,
}: HandlerContext): Handlers<'matrix'> {
  /** By the id of the tab, which has one matrix or bisection at a time. */
  const trials = work.group();

  function withTrial<Answer>(
    { tabId, request }: Pick<CallArgument<'matrix.run'>, 'tabId' | 'request'>,
    perform: (trial: Trial, script: string) => Promise<Answer>,
  ): Promise<Answer> {
    const { target } = request;
    if (target.kind !== 'script' || target.text === undefined)
      throw new TidepoolError('usage', "Only the editor's script can run on every version.");
    if (trials.has(tabId)) throw new TidepoolError('usage', 'This tab is already trying versions.');
    const script = target.text;
    files.assertChosen(target.path);
    const granted = grants.bind(tabId, target.path);
    const settings = {
      request: { ...request, grants: granted.grants },
      draftFolder: granted.describe().draftFolder,
    };
    const onEvent: Trial['onEvent'] = (event) => send('matrix.event', { tabId, event });
    return trials.start(
      tabId,
      (signal) => perform({ ...settings, signal, onEvent }, script),
      async () => {
        for (const address of target.modules ?? []) await consent.toRead(address);
        await consent.toRun('this script on several versions', request);
      },
    );
  }

  return {
    'matrix.plan': ({ text, range }) =>
      work.abortable((signal) => planRange(text, range, { signal })),
    'matrix.run': (job) =>
      withTrial(job, async (trial, script) => {
        const { candidates } = await planRange(script, job.range, { signal: trial.signal });
        await runMatrix(candidates, trial);
        trial.signal.throwIfAborted();
      }),
    'matrix.bisect': (job) => withTrial(job, (trial) => bisect(job, trial)),
    'matrix.stop': ({ tabId }) => trials.stop(tabId),
    'matrix.declare': ({ text, range }) => declareRange(text, range),
  };
}
