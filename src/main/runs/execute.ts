import { readFileSync } from 'node:fs';
import type { Contact } from '../../shared/access';
import { EXIT_CODES } from '../../shared/exit-codes';
import { limitHit } from '../../shared/limits';
import type { RunEvent, RunResult } from '../../shared/run-events';
import { platformSandbox } from '../sandbox/platform';
import { noSandbox } from '../sandbox/policy';
import { createScratch, removeScratch } from '../store/scratch';
import type { Environment } from './environment';
import { errorPlaceIn } from './error-place';
import type { RunIo } from './io';
import type { Job } from './job';
import { Layout } from './layout';
import { LeftFiles } from './left-files';
import { limitInOutput } from './limits/watch';
import { openNetwork } from './network';
import type { Child } from './process/child';
import { Profiling } from './profiling';
import { Recorder } from './recorder';
import { Stage } from './stage';
import { relativeBase, removeShortcuts } from './stage-folders';
import { type Exit, supervise } from './supervise';

export type Ended = Exclude<RunResult, { outcome: 'error' }>;

export interface Observer {
  emit: (event: RunEvent) => void;
  signal?: AbortSignal;
  onSpawn?: (child: Child) => void;
  /** Whether the last thing typed was Ctrl-C, which makes a failure a stop. */
  wasInterrupted?: () => boolean;
}

async function sandboxFailure(): Promise<Error> {
  return (await import('../sandbox/status')).explainSandboxFailure();
}

class Execution {
  private readonly stage: Stage;
  private readonly job: Job;
  private readonly io: RunIo;
  private readonly environment: Environment;
  private readonly recorder: Recorder;
  private readonly profiling: Profiling;
  private readonly contacts: Contact[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly observer: Observer,
  ) {
    ({ stage: this.stage, job: this.job, io: this.io, environment: this.environment } = layout);
    const profiling = (this.profiling = new Profiling(
      this.job,
      this.environment,
      layout.wiring,
      observer.emit,
    ));
    this.recorder = new Recorder(this.environment, observer.emit, {
      before: () => profiling.emitValues(),
      after: (block) => profiling.echo(block),
    });
  }

  async perform(): Promise<Ended> {
    const { job, stage, recorder, observer } = this;
    const gate = await openNetwork(job, stage, (contact) => {
      this.contacts.push(contact);
      observer.emit({ type: 'contact', ...contact });
    });
    let left: LeftFiles | undefined;
    try {
      await this.profiling.open();
      this.announce();
      const child = await this.layout.launch(
        {
          onLaunch: () => recorder.launch(),
          onOutput: (stream, data) => recorder.output(stream, data),
        },
        gate,
      );
      observer.onSpawn?.(child);
      if (this.io.listsLeftFiles) left = new LeftFiles(stage, child.pid);
      const overhead = stage.remapsPaths ? 2 + Number(!!gate) : 0;
      const onUsage = this.profiling.usageListener(child.pid, () => recorder.elapsedMs);
      const ended = await this.conclude(
        await supervise(
          child,
          { overhead, diskFolders: stage.diskFolders, onUsage },
          job.limits,
          observer.signal,
        ),
      );
      return left ? { ...ended, leftFiles: left.list() } : ended;
    } finally {
      left?.close();
      this.profiling.close();
      removeShortcuts(stage, this.io);
      await gate?.close();
    }
  }

  private announce(): void {
    const { job, observer } = this;
    for (const file of this.environment.script?.hiddenImports ?? []) {
      observer.emit({
        type: 'notice',
        message: `The sandbox hides ${file}, since it is outside the script's folder.`,
      });
    }
    const modules = job.modules.map(({ name, tag, commit, origin }) => ({
      name,
      tag,
      commit,
      origin,
    }));
    observer.emit({
      type: 'started',
      nuVersion: job.shell.version,
      sandboxed: !job.noSandbox,
      modules,
      blocks: this.recorder.blocks,
      scriptPath: this.environment.script?.runPath,
      paths: this.environment.paths,
    });
  }

  private async conclude(exit: Exit): Promise<Ended> {
    const { job, recorder } = this;
    const { statusFile } = this.layout;
    const totalMs = recorder.elapsedMs;
    let { outcome, exitCode, limit } = exit;
    let wishes: Ended['wishes'];
    if (outcome === 'exited' && exitCode !== 0 && !limit) {
      if (this.observer.wasInterrupted?.()) [outcome, exitCode] = ['stopped', EXIT_CODES.stopped];
      else if (statusFile && !readFileSync(statusFile, 'utf8').includes('exit-code'))
        throw await sandboxFailure();
      else {
        limit = limitInOutput(recorder.tail);
        // A granted folder lies on the user's disk, which can be full by itself.
        if (limit === 'scratch' && job.grants.write?.some((path) => recorder.tail.includes(path)))
          limit = undefined;
        if (!limit && !job.noSandbox) wishes = await this.wishes();
      }
    }
    const failed = exitCode === 0 ? 'ok' : 'failed';
    const blocks = recorder.finish({ totalMs, status: outcome === 'exited' ? failed : 'stopped' });
    this.profiling.emitValues();
    const profile = await this.profiling.profile(
      { exitCode, totalMs, blocks },
      recorder.launchPhases(blocks[0]?.startMs ?? totalMs),
    );
    const { script } = this.environment;
    const errorPlace =
      exitCode !== 0 && script && job.program.kind === 'script'
        ? errorPlaceIn(recorder.tail, script.userPath, job.program.text)
        : undefined;
    return {
      outcome,
      exitCode,
      totalMs,
      profile,
      errorPlace,
      limit: limit && limitHit(limit, job.limits),
      wishes,
    };
  }

  private async wishes(): Promise<Ended['wishes']> {
    const { job, io, stage } = this;
    return (await import('./wishes')).findWishes({
      tail: this.recorder.tail,
      contacts: this.contacts,
      args: job.program.kind === 'repl' ? [] : (job.program.args ?? []),
      grants: job.grants,
      folders: this.environment.folders,
      base: io.workingFolder?.shownAt ? undefined : relativeBase(job, io),
      isShown: (path) => stage.shows(path),
    });
  }
}

/** The one place where Nushell is started: environment, sandbox, process, events, clean-up. */
export async function execute(job: Job, io: RunIo, observer: Observer): Promise<Ended> {
  const sandbox = job.noSandbox ? noSandbox : platformSandbox();
  if (!sandbox) throw await sandboxFailure();
  const waiting = io.standby && (await io.standby.claim(job, io));
  const scratch = waiting?.stage.scratch ?? createScratch();
  try {
    const layout = waiting ?? new Layout(new Stage(scratch, sandbox), job, io);
    return await new Execution(layout, observer).perform();
  } finally {
    try {
      removeScratch(scratch);
    } catch (error) {
      observer.emit({
        type: 'notice',
        message: `Could not remove ${scratch}: ${(error as Error).message}`,
      });
    }
  }
}
