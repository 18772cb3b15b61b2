import { release } from 'node:os';
import type { Limits } from '../../../shared/limits';

/** The kernel counts threads too, so its limit is only a backstop against growth that outruns the watch. */
const tasksFor = (processes: number): number => processes * 4 + 512;

/** Before Linux 5.14 the count takes in all of the user's processes, outside the sandbox too. */
export function countsTasksBySandbox(): boolean {
  const [major = 0, minor = 0] = release().split('.').map(Number);
  return major > 5 || (major === 5 && minor >= 14);
}

/** A command line that has the kernel hold `command` to its limits. Only Linux does. */
export function withKernelLimits(
  command: string[],
  { memoryBytes, maxProcesses }: Limits,
  isContained: boolean,
): string[] {
  if (process.platform !== 'linux') return command;
  const tasks = tasksFor(maxProcesses);
  const limits = [
    'ulimit -c 0',
    `ulimit -d ${Math.ceil(memoryBytes / 1024)}`,
    // bash and dash name this one differently.
    ...(isContained && countsTasksBySandbox() ? [`ulimit -u ${tasks} || ulimit -p ${tasks}`] : []),
  ];
  return ['/bin/sh', '-c', `{ ${limits.join('; ')}; } 2>/dev/null; exec "$@"`, 'sh', ...command];
}
