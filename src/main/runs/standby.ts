import { closeSync, constants, existsSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { releaseCheckouts } from '../modules/cache/usage';
import { platformSandbox } from '../sandbox/platform';
import { createScratch, removeScratch } from '../store/scratch';
import type { RunIo } from './io';
import type { Job } from './job';
import { type LaunchListener, Layout } from './layout';
import { needsProxy } from './network';
import { traitsOf } from './nu-traits';
import type { Child } from './process/child';
import { makeNamedPipe } from './process/named-pipe';
import { Stage, START_SIGNAL } from './stage';
import { removeShortcuts } from './stage-folders';

function canStandBy(job: Job, io: RunIo): boolean {
  const { program, shell, noSandbox } = job;
  // Only these have a prelude to wait in. Giving the others one would change how they start.
  const hasPrelude =
    program.kind === 'script'
      ? program.profile && !program.isServed
      : program.kind === 'generated' && program.captures;
  const isTerminalOnly =
    io.terminal && (io.input ?? io.stdin ?? io.stdout ?? io.stderr) === undefined;
  return Boolean(
    hasPrelude &&
    isTerminalOnly &&
    traitsOf(shell.version).isProfilable &&
    !noSandbox &&
    !needsProxy(job),
  );
}

/** A mount keeps showing the file that it was made from, even after another has taken its name. */
function identityOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return `${stats?.dev}:${stats?.ino}`;
}

/** All that is settled once Nushell has started. Of the files in the scratch folder, it has read only its prelude. */
function fingerprintOf({ stage, job, environment }: Layout): string {
  const { command, variables, folders, prelude } = environment;
  return JSON.stringify([
    [job.shell, job.grants, job.limits],
    [command, variables, folders, prelude],
    stage.mounts,
    stage.mounts.map((mount) => mount.kind === 'bind' && identityOf(mount.source)),
  ]);
}

/** Copies that were adapted for the run cannot be laid out a second time in the same place. */
const hasAdaptedModules = ({ scratch }: Stage): boolean => existsSync(join(scratch, 'modules'));

class ClaimedLayout extends Layout {
  constructor(
    stage: Stage,
    job: Job,
    io: RunIo,
    override readonly launch: (listener: LaunchListener) => Promise<Child>,
  ) {
    super(stage, job, io);
  }
}

/**
 * A sandbox in which Nushell has started and waits, before it has read its script. A run lays itself
 * out again in the same scratch folder, and takes the sandbox only if it would have built the same one.
 */
export class Standby {
  private readonly fingerprint: string;
  private readonly signal: number;
  private readonly child: Promise<Child | undefined>;
  private readonly early: Parameters<LaunchListener['onOutput']>[] = [];
  private listener?: LaunchListener;
  private hasExited = false;
  private isClaimed = false;
  private dismissed?: Promise<void>;

  /** Undefined for a job that cannot wait in this way. */
  static start(job: Job, io: RunIo): Standby | undefined {
    const sandbox = platformSandbox();
    if (!sandbox?.remapsPaths || !canStandBy(job, io)) return undefined;
    const stage = new Stage(createScratch(), sandbox, { waitsForSignal: true });
    try {
      const layout = new Layout(stage, job, io);
      // The cache may evict them meanwhile. The sandbox then no longer fits.
      releaseCheckouts(stage.scratch);
      if (!hasAdaptedModules(stage)) return new Standby(layout);
    } catch {
      // The run meets the same trouble, and has a place to say so.
    }
    removeScratch(stage.scratch);
    return undefined;
  }

  private constructor(private readonly layout: Layout) {
    this.fingerprint = fingerprintOf(layout);
    const pipe = join(layout.stage.scratch, 'run', START_SIGNAL);
    makeNamedPipe(pipe);
    // Open at both ends until the exit, so the signal keeps even if it is given before Nushell listens.
    this.signal = openSync(pipe, constants.O_RDWR);
    this.child = layout
      .launch({
        onLaunch: () => undefined,
        onOutput: (...output) =>
          this.listener ? this.listener.onOutput(...output) : this.early.push(output),
      })
      .catch(() => undefined);
    void this.child
      .then((child) => child?.exitCode)
      .catch(() => undefined)
      .then(() => {
        closeSync(this.signal);
        this.hasExited = true;
      });
  }

  /** The run's layout, if this sandbox fits it. Otherwise the sandbox is dismissed. */
  async claim(job: Job, io: RunIo): Promise<Layout | undefined> {
    const child = await this.child;
    if (child && !this.hasExited && !this.isClaimed && !this.dismissed && canStandBy(job, io)) {
      try {
        const layout = new ClaimedLayout(this.layout.stage.again(), job, io, (listener) =>
          Promise.resolve(this.release(child, io, listener)),
        );
        if (fingerprintOf(layout) === this.fingerprint) {
          this.isClaimed = true;
          return layout;
        }
      } catch {
        // A fresh sandbox meets the same trouble.
      }
    }
    await this.dismiss();
    return undefined;
  }

  /** Ends the sandbox and removes its folders, unless a run has used it. */
  dismiss(): Promise<void> {
    if (this.listener) return Promise.resolve();
    return (this.dismissed ??= this.child.then(async (child) => {
      const { io, stage } = this.layout;
      child?.kill();
      await child?.exitCode.catch(() => undefined);
      // A run that claimed it and then failed to start has cleaned up by itself.
      if (this.isClaimed) return;
      removeShortcuts(stage, io);
      removeScratch(stage.scratch);
    }));
  }

  private release(child: Child, { terminal }: RunIo, listener: LaunchListener): Child {
    this.listener = listener;
    if (terminal) child.resize(terminal);
    listener.onLaunch();
    if (!this.hasExited) writeSync(this.signal, 'go\n');
    for (const output of this.early.splice(0)) listener.onOutput(...output);
    return child;
  }
}
