import { existsSync } from 'node:fs';
import { findProgram } from '../store/find-program';
import { bubblewrap } from './bubblewrap';
import type { Sandbox } from './policy';
import { SANDBOX_EXEC, seatbelt } from './seatbelt';

/** This system's sandbox, if it is installed. `sandboxStatus` says whether it works. */
export function platformSandbox(): Sandbox | undefined {
  if (process.platform === 'darwin') return existsSync(SANDBOX_EXEC) ? seatbelt : undefined;
  const executable = process.platform === 'linux' ? findProgram('bwrap') : undefined;
  return executable ? bubblewrap(executable) : undefined;
}
