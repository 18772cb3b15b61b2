import { spawnSync } from 'node:child_process';
import type { Shell } from '../src/shared/shells';
import { tempFolder } from './files';

/** The oldest fully supported release, one from each side of its biggest changes, and the default. */
export const VERSIONS = ['0.91.0', '0.101.0', '0.109.1', '0.115.1'];

/** Nushell with no Tidepool around it: the oracle for what Tidepool must match. */
export function plainNu(shell: Shell, args: string[], input = '') {
  const home = tempFolder();
  const { stdout, stderr, status } = spawnSync(shell.executable, args, {
    cwd: home,
    env: { HOME: home, PATH: '/usr/bin:/bin', NO_COLOR: '1' },
    input,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  return { stdout, stderr, exitCode: status };
}
