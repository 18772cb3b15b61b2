import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { cachePath } from '../../store/folders';
import { ownerPrefix } from '../../store/scratch';

const BATCH_SIZE = 24;

/** Renaming is atomic, so of two runs only one gets it. */
function takeSpare(folder: string, path: string): boolean {
  return readdirSync(folder).some((name) => {
    try {
      renameSync(join(folder, name), path);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * Node's own pipes are sockets, on which a script could not open /dev/stdin or /dev/stderr. Only
 * `mkfifo` makes a real one, and starting it takes long enough to make spares for later runs too.
 * No pipe is used twice.
 */
export function makeNamedPipe(path: string): void {
  const folder = cachePath('spare-pipes');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (takeSpare(folder, path)) return;
  const batch = join(folder, `${ownerPrefix()}${process.hrtime.bigint()}`);
  const spares = Array.from({ length: BATCH_SIZE }, (_, index) => `${batch}-${index}`);
  execFileSync('mkfifo', [path, ...spares], {
    stdio: 'ignore',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
  });
}
