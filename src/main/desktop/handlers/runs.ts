import { TidepoolError } from '../../../shared/errors';
import type { RunRequest } from '../../../shared/run-request';
import { type Run, startRun } from '../../runs/run';
import { EventPump } from '../event-pump';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function runHandlers({
  window,
  send,
  files,
  consent,
  work,
}: HandlerContext): Handlers<'run'> {
  const runs = new Map<string, { run: Run; pump: EventPump }>();
  /** Runs that wait for `authorise`. Stop takes one out, and then it never starts. */
  const pending = new Set<string>();

  async function authorise({ target, ...settings }: RunRequest): Promise<void> {
    if (target.kind === 'script' && target.path !== undefined) files.assertChosen(target.path);
    const modules = target.kind === 'command' ? [target.module] : (target.modules ?? []);
    for (const address of modules) await consent.toRead(address);
    await consent.toRun(
      target.kind === 'command' ? target.module.source : `this ${target.kind}`,
      settings,
    );
  }

  function stop(runId: string): void {
    pending.delete(runId);
    runs.get(runId)?.run.stop();
    runs.get(runId)?.pump.release();
  }

  return {
    async 'run.start'({ runId, request, size, input }) {
      if (runs.has(runId) || pending.has(runId)) {
        throw new TidepoolError('usage', 'That run has already started.');
      }
      pending.add(runId);
      try {
        await authorise(request);
        if (!pending.has(runId) || window.isDestroyed()) {
          throw new TidepoolError('cancelled', 'Cancelled.');
        }
      } finally {
        pending.delete(runId);
      }
      const run = startRun(request, { terminal: size, input }, (event) => pump.push(event));
      const pump: EventPump = new EventPump(run, (event) => send('run.event', { runId, event }));
      runs.set(runId, { run, pump });
      void work.track(run.result, () => stop(runId)).then(() => runs.delete(runId));
    },
    // A key or a resize can cross with the end of its run, so an unknown run is no error.
    'run.write': ({ runId, data }) => runs.get(runId)?.run.write(data),
    'run.resize': ({ runId, size }) => runs.get(runId)?.run.resize(size),
    'run.acknowledge': ({ runId, bytes }) => runs.get(runId)?.pump.acknowledge(bytes),
    'run.stop': ({ runId }) => stop(runId),
  };
}
