import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT_CODES } from '../../shared/exit-codes';
import type { RunEvent, RunResult } from '../../shared/run-events';
import { platformSandbox } from '../sandbox/platform';
import { noSandbox, type Sandbox } from '../sandbox/policy';
import { createScratch, removeTree } from '../store/scratch';
import { buildEnvironment } from './environment';
import { type RunIo, wiringFor } from './io';
import type { Job } from './job';
import type { Child, Launch } from './process/child';
import { spawnPosix } from './process/posix-child';
import { Recorder } from './recorder';
import { Stage } from './stage';

/** The longest delay that a timer can hold. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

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

async function supervise(
  child: Child,
  job: Job,
  { signal, onSpawn }: Observer,
): Promise<Pick<Ended, 'outcome' | 'exitCode'>> {
  let outcome: Ended['outcome'] = 'exited';
  const end = (reason: Ended['outcome']) => (): void => {
    if (outcome === 'exited') outcome = reason;
    child.kill();
  };
  const stop = end('stopped');
  const timer = job.timeoutMs
    ? setTimeout(end('timed-out'), Math.min(job.timeoutMs, MAX_TIMEOUT_MS))
    : undefined;
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  onSpawn?.(child);
  try {
    const exited = await child.exitCode;
    return { outcome, exitCode: { exited, ...EXIT_CODES }[outcome] };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

async function executeIn(
  scratch: string,
  sandbox: Sandbox,
  job: Job,
  io: RunIo,
  observer: Observer,
): Promise<Ended> {
  const { emit } = observer;
  const stage = new Stage(scratch, sandbox.remapsPaths);
  const environment = buildEnvironment(stage, job, io);
  const recorder = new Recorder(environment, emit);
  const wiring = wiringFor(io);
  if (recorder.filtersOutput) {
    if (wiring.stderr === 'inherit') wiring.stderr = 'pipe';
    if (wiring.stderr === 'stdout' && wiring.stdout === 'inherit') wiring.stdout = 'pipe';
  }
  for (const file of environment.script?.hiddenImports ?? []) {
    emit({
      type: 'notice',
      message: `The sandbox hides ${file}, since it is outside the script's folder.`,
    });
  }
  const nuVersion = job.shell.version;
  const modules = job.modules.map(({ name, tag, commit }) => ({ name, tag, commit }));
  emit({ type: 'started', nuVersion, sandboxed: !job.noSandbox, modules, blocks: recorder.blocks });

  const { command, workingFolder } = environment;
  const statusFile = sandbox.reportsStatus ? join(scratch, 'status') : undefined;
  const child = await spawnChild({
    command(terminal) {
      recorder.launch();
      return sandbox.wrap({ mounts: stage.mounts, workingFolder, terminal }, command);
    },
    env: environment.variables,
    cwd: join(scratch, 'work'),
    wiring,
    scratch,
    statusFile,
    contained: sandbox.remapsPaths,
    onOutput: (stream, data) => recorder.output(stream, data),
  });
  let { outcome, exitCode } = await supervise(child, job, observer);
  const totalMs = recorder.elapsedMs;

  if (outcome === 'exited' && exitCode !== 0) {
    if (observer.wasInterrupted?.()) [outcome, exitCode] = ['stopped', EXIT_CODES.stopped];
    else if (statusFile && !readFileSync(statusFile, 'utf8').includes('exit-code'))
      throw await sandboxFailure();
  }
  const failed = exitCode === 0 ? 'ok' : 'failed';
  const blocks = recorder.finish({ totalMs, status: outcome === 'exited' ? failed : 'stopped' });
  const profile = environment.instrumented && { nuVersion, exitCode, totalMs, blocks };
  return { outcome, exitCode, totalMs, profile };
}

/** The one place where Nushell is started: environment, sandbox, process, events, clean-up. */
export async function execute(job: Job, io: RunIo, observer: Observer): Promise<Ended> {
  const sandbox = job.noSandbox ? noSandbox : platformSandbox();
  if (!sandbox) throw await sandboxFailure();
  const scratch = createScratch();
  try {
    return await executeIn(scratch, sandbox, job, io, observer);
  } finally {
    try {
      removeTree(scratch);
    } catch (error) {
      observer.emit({
        type: 'notice',
        message: `Could not remove ${scratch}: ${(error as Error).message}`,
      });
    }
  }
}
