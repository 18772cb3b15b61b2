import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Contact } from '../../shared/access';
import { EXIT_CODES } from '../../shared/exit-codes';
import { limitHit } from '../../shared/limits';
import type { RunEvent, RunResult } from '../../shared/run-events';
import type { Gate } from '../sandbox/network/gate';
import { platformSandbox } from '../sandbox/platform';
import { noSandbox, type Sandbox, type SandboxPolicy } from '../sandbox/policy';
import { createScratch, removeScratch } from '../store/scratch';
import { buildEnvironment, type Environment } from './environment';
import { errorPlaceIn } from './error-place';
import { type RunIo, wiringFor } from './io';
import type { Job } from './job';
import { LeftFiles } from './left-files';
import { withKernelLimits } from './limits/kernel-limits';
import { limitInOutput } from './limits/watch';
import { openNetwork } from './network';
import type { Child, Launch, Wiring } from './process/child';
import { spawnPosix } from './process/posix-child';
import { Profiling } from './profiling';
import { Recorder } from './recorder';
import { Stage } from './stage';
import { relativeBase, removeGrantLinks } from './stage-folders';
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

async function spawnChild(launch: Launch): Promise<Child> {
  if (process.platform !== 'win32') return spawnPosix(launch);
  return (await import('./process/windows-child')).spawnWindows(launch);
}

class Execution {
  private readonly stage: Stage;
  private readonly environment: Environment;
  private readonly recorder: Recorder;
  private readonly profiling: Profiling;
  private readonly wiring: Wiring;
  private readonly contacts: Contact[] = [];
  private readonly statusFile?: string;

  constructor(
    scratch: string,
    private readonly sandbox: Sandbox,
    private readonly job: Job,
    private readonly io: RunIo,
    private readonly observer: Observer,
  ) {
    this.stage = new Stage(scratch, sandbox);
    this.environment = buildEnvironment(this.stage, job, io);
    this.wiring = wiringFor(io);
    const profiling = (this.profiling = new Profiling(
      job,
      this.environment,
      this.wiring,
      observer.emit,
    ));
    this.recorder = new Recorder(this.environment, observer.emit, {
      before: () => profiling.emitValues(),
      after: (block) => profiling.echo(block),
    });
    this.statusFile = sandbox.reportsStatus ? join(scratch, 'status') : undefined;
  }

  async perform(): Promise<Ended> {
    const { job, stage, observer } = this;
    const gate = await openNetwork(job, stage, (contact) => {
      this.contacts.push(contact);
      observer.emit({ type: 'contact', ...contact });
    });
    let left: LeftFiles | undefined;
    try {
      await this.profiling.open();
      this.announce();
      const child = await this.spawn(gate);
      observer.onSpawn?.(child);
      if (this.io.listsLeftFiles) left = new LeftFiles(stage, child.pid);
      const overhead = stage.remapsPaths ? 2 + Number(!!gate) : 0;
      const onUsage = this.profiling.usageListener(() => this.recorder.elapsedMs);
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
      removeGrantLinks(job, this.io);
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

  private spawn(gate?: Gate): Promise<Child> {
    const { job, stage, recorder, environment } = this;
    const limited = withKernelLimits(environment.command, job.limits, stage.remapsPaths);
    const network: SandboxPolicy['network'] = job.grants.shareNet
      ? { kind: 'shared' }
      : gate && { kind: 'proxy', port: gate.port };
    const workingFolder = environment.folders.work;
    return spawnChild({
      command: (terminal) => {
        recorder.launch();
        return this.sandbox.wrap(
          { mounts: stage.mounts, workingFolder, terminal, network },
          gate?.wrap(limited) ?? limited,
        );
      },
      env: { ...environment.variables, ...gate?.variables },
      cwd: stage.remapsPaths ? stage.scratch : workingFolder,
      wiring: this.wiring,
      scratch: stage.scratch,
      statusFile: this.statusFile,
      contained: stage.remapsPaths,
      onOutput: (stream, data) => recorder.output(stream, data),
    });
  }

  private async conclude(exit: Exit): Promise<Ended> {
    const { job, recorder, statusFile } = this;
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
  const scratch = createScratch();
  try {
    return await new Execution(scratch, sandbox, job, io, observer).perform();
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
