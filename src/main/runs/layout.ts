import { join } from 'node:path';
import type { Gate } from '../sandbox/network/gate';
import type { SandboxPolicy } from '../sandbox/policy';
import { buildEnvironment, type Environment } from './environment';
import { type RunIo, wiringFor } from './io';
import type { Job } from './job';
import { withKernelLimits } from './limits/kernel-limits';
import type { Child, Launch, Wiring } from './process/child';
import { spawnPosix } from './process/posix-child';
import type { Stage } from './stage';

export interface LaunchListener {
  /** Called at the last moment before the program can begin. */
  onLaunch: () => void;
  onOutput: Launch['onOutput'];
}

async function spawnChild(launch: Launch): Promise<Child> {
  if (process.platform !== 'win32') return spawnPosix(launch);
  return (await import('./process/windows-child')).spawnWindows(launch);
}

/** A job whose files are in place, and which only has to be started. */
export class Layout {
  readonly environment: Environment;
  readonly wiring: Wiring;
  readonly statusFile?: string;

  constructor(
    readonly stage: Stage,
    readonly job: Job,
    readonly io: RunIo,
  ) {
    this.environment = buildEnvironment(stage, job, io);
    this.wiring = wiringFor(io);
    this.statusFile = stage.sandbox.reportsStatus ? join(stage.scratch, 'status') : undefined;
  }

  launch({ onLaunch, onOutput }: LaunchListener, gate?: Gate): Promise<Child> {
    const { job, stage, environment } = this;
    const limited = withKernelLimits(environment.command, job.limits, stage.remapsPaths);
    const network: SandboxPolicy['network'] = job.grants.shareNet
      ? { kind: 'shared' }
      : gate && { kind: 'proxy', port: gate.port };
    const workingFolder = environment.folders.work;
    return spawnChild({
      command: (terminal) => {
        onLaunch();
        return stage.sandbox.wrap(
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
      onOutput,
    });
  }
}
