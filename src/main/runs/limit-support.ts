import type { LimitSupport } from '../../shared/limits';
import { platformSandbox } from '../sandbox/platform';
import { countsTasksBySandbox } from './limits/kernel-limits';

/** Which limits hold on this system, and by what means. */
export function limitSupport(): LimitSupport[] {
  const { platform } = process;
  const sandbox = platformSandbox();
  const canWatch = platform !== 'win32';
  const watched = canWatch ? 'watched' : 'not on Windows';
  const hasBackstop = sandbox?.remapsPaths && countsTasksBySandbox() && process.getuid?.() !== 0;
  return [
    { kind: 'time', enforced: true, how: 'by a timer' },
    {
      kind: 'memory',
      enforced: canWatch,
      how: platform === 'linux' ? 'by the kernel for each process, and watched in total' : watched,
    },
    {
      kind: 'processes',
      enforced: canWatch,
      how: hasBackstop ? 'watched, with the kernel as a backstop' : watched,
    },
    {
      kind: 'scratch',
      enforced: true,
      how: sandbox?.hasMemoryFolders
        ? 'by the kernel, and watched in a folder that is kept'
        : 'watched',
    },
  ];
}
