import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function folder(kind: 'data' | 'cache'): string {
  const { env, platform } = process;
  if (env.TIDEPOOL_HOME) return resolve(env.TIDEPOOL_HOME, kind);
  if (platform === 'darwin') {
    return join(
      homedir(),
      'Library',
      kind === 'data' ? 'Application Support' : 'Caches',
      'Tidepool',
    );
  }
  if (platform === 'win32') {
    return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Tidepool', kind);
  }
  const base =
    kind === 'data'
      ? env.XDG_DATA_HOME || join(homedir(), '.local', 'share')
      : env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(base, 'tidepool');
}

/** For what the user made or chose, which nothing can rebuild. */
export function dataPath(...parts: string[]): string {
  return join(folder('data'), ...parts);
}

/** For what can be downloaded or worked out again. */
export function cachePath(...parts: string[]): string {
  return join(folder('cache'), ...parts);
}
