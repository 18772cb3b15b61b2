import { setTimeout as sleep } from 'node:timers/promises';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import type { RunResult } from '../../../shared/run-events';
import { whyNotUnattended } from '../../../shared/run-options';
import type { RunRequest } from '../../../shared/run-request';
import { addToHistory } from '../../keeping/history';
import { RunRecord } from '../../keeping/run-record';
import { type Run, startRun } from '../../runs/run';
import type { Standby } from '../../runs/standby';
import type { Draft } from '../../sandbox/drafts/draft';
import { assertTrusted } from '../assert-trusted';
import { EventPump } from '../event-pump';
import type { Handlers } from '../gateway';
import { cancelled } from '../questions';
import type { HandlerContext } from './context';

const HISTORY_DELAY_MS = 40;

export function runHandlers({
  window,
  send,
  files,
  consent,
  work,
  grants,
  drafts,
  nextRun,
}: HandlerContext): Handlers<'run'> {
  const runs = new Map<string, { run: Run; pump: EventPump }>();
  /** Runs that wait for `authorise` or for their draft. One that is stopped never starts. */
  const pending = new Map<string, AbortController>();

  async function authorise({ target, ...settings }: RunRequest, drafted?: string): Promise<void> {
    if (target.kind === 'script' && target.path !== undefined) files.assertChosen(target.path);
    const modules = target.kind === 'command' ? [target.module] : (target.modules ?? []);
    for (const address of modules) await consent.toRead(address);
    await consent.toRun(
      target.kind === 'command' ? target.module.source : `this ${target.kind}`,
      settings,
    );
    // The page can apply a draft, so its folder has to be one that the user chose.
    if (drafted !== undefined && !files.allowsModule(drafted)) {
      await consent.toGrant([], { draftFolder: drafted });
      files.allowModulesIn(drafted);
    }
  }

  async function prepareFolder(
    runId: string,
    { slot, tabId, folder }: { slot: string; tabId: string; folder?: string },
    stopper: AbortController,
  ): Promise<{ draft: Draft; standby?: Standby }> {
    if (folder !== undefined) nextRun.forget(slot);
    const prepared = nextRun.take(slot);
    if (prepared) {
      // The run need not wait for the last one's files to go. The next start sweeps what stays.
      work.abortable(() => drafts.replace(slot, prepared.draft, tabId)).catch(() => undefined);
      return prepared;
    }
    const onProgress = (progress: Progress): void =>
      send('run.event', { runId, event: { type: 'progress', ...progress } });
    const onNotice = (message: string): void =>
      send('run.event', { runId, event: { type: 'notice', message } });
    const draft = await work.abortable(
      (signal) => drafts.renew(slot, folder, { signal, onProgress, onNotice }, tabId),
      stopper,
    );
    return { draft };
  }

  async function keep(runId: string, record: RunRecord, result: RunResult): Promise<void> {
    try {
      const past = await record.finish(runId, result);
      if (!past) return;
      // Writing it holds up this process, which the window needs until it has drawn the result.
      await sleep(HISTORY_DELAY_MS);
      addToHistory(past);
      send('history.changed', undefined);
    } catch (error) {
      const { message, hint } = toErrorReport(error);
      send('window.notice', `The run was not added to the history. ${hint ?? message}`);
    }
  }

  function stop(runId: string): void {
    pending.get(runId)?.abort();
    runs.get(runId)?.run.stop();
    runs.get(runId)?.pump.release();
  }

  return {
    async 'run.start'({ runId, tabId, request: asked, size, input, unattended, terminal }) {
      if (runs.has(runId) || pending.has(runId)) {
        throw new TidepoolError('usage', 'That run has already started.');
      }
      const { target, project } = asked;
      const granted =
        terminal && project !== undefined
          ? grants.bindProject(tabId, project)
          : grants.bind(tabId, target.kind === 'script' ? target.path : undefined);
      const request = { ...asked, grants: granted.grants };
      const access = granted.describe();
      const drafted = terminal?.asDraft ? project : undefined;
      access.draftFolder = drafted ?? access.draftFolder;
      if (unattended) {
        if (project !== undefined) assertTrusted(project);
        const reason = whyNotUnattended(access.grants, !request.noSandbox);
        if (reason) throw new TidepoolError('usage', `This tab ${reason}, so only you can run it.`);
        // A half-typed address in the script's header must not be fetched.
        request.freshness = 'offline';
      }
      const slot = terminal?.id ?? tabId;
      const stopper = new AbortController();
      pending.set(runId, stopper);
      const { draft, standby } = await authorise(request, drafted)
        .then(() => {
          stopper.signal.throwIfAborted();
          if (window.isDestroyed()) throw cancelled();
          return prepareFolder(runId, { slot, tabId, folder: access.draftFolder }, stopper);
        })
        .finally(() => pending.delete(runId));
      if (stopper.signal.aborted) await standby?.dismiss();
      stopper.signal.throwIfAborted();

      const record = new RunRecord(request, input, access);
      const { workingFolder } = draft;
      const run = startRun(request, { terminal: size, input, workingFolder, standby }, (event) => {
        record.add(event);
        pump.push(event);
      });
      const pump: EventPump = new EventPump(run, (event) => send('run.event', { runId, event }));
      runs.set(runId, { run, pump });
      const kept = run.result.then((result) => {
        const isRepeatable = result.outcome === 'exited' && access.draftFolder === undefined;
        if (run.job && isRepeatable && !window.isDestroyed()) nextRun.expect(slot, run.job, size);
        return unattended ? undefined : keep(runId, record, result);
      });
      void work.track(kept, () => stop(runId)).then(() => runs.delete(runId));
    },
    // A key or a resize can cross with the end of its run, so an unknown run is no error.
    'run.write': ({ runId, data }) => runs.get(runId)?.run.write(data),
    'run.resize': ({ runId, size }) => runs.get(runId)?.run.resize(size),
    'run.acknowledge': ({ runId, bytes }) => runs.get(runId)?.pump.acknowledge(bytes),
    async 'run.stop'({ runId }) {
      stop(runId);
      await runs.get(runId)?.run.result;
    },
  };
}
