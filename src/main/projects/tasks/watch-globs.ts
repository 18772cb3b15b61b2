import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import picomatch from 'picomatch';
import { TidepoolError } from '../../../shared/errors';

/** An editor's save or a checkout is many events, and should be one run. */
const QUIET_MS = 150;
const BULKY_FOLDERS = ['.git', '.nu-env', 'node_modules', 'target'];

export interface GlobWatch {
  /** Changes from then on are seen. */
  ready: Promise<void>;
  close(): Promise<void>;
}

/** Whether a file that matches could lie in or below `folder`. */
function leadsTo(glob: string, folder: string[]): boolean {
  const named = glob.split(/[/{},]/);
  if (folder.some((name) => BULKY_FOLDERS.includes(name) && !named.includes(name))) return false;
  const { base, glob: rest } = picomatch.scan(glob);
  const fixed = base.split('/').filter(Boolean);
  const isOnTheWay = fixed.every((name, index) => (folder[index] ?? name) === name);
  return isOnTheWay && (rest.includes('**') || folder.length < glob.split('/').length);
}

/** Globs count from `root`, and one that begins with `!` leaves files out. */
export function globFilter(globs: string[]): {
  matches: (file: string) => boolean;
  enters: (folder: string) => boolean;
} {
  const bad = globs.find((glob) => /^!?(\/|[A-Z]:[\\/]|$)|(^!?|\/)\.\.(\/|$)/.test(glob));
  if (bad !== undefined) {
    throw new TidepoolError('usage', `Cannot watch "${bad}".`, {
      hint: "A glob counts from the project's root and stays inside it, such as src/**/*.nu.",
    });
  }
  const wanted = globs
    .filter((glob) => !glob.startsWith('!'))
    .map((glob) => glob.replace(/^\.\//, ''));
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  if (wanted.length === 0) wanted.push('**');
  const matches = picomatch(wanted, { ignore });
  return {
    matches: (file) => matches(file),
    enters: (folder) => wanted.some((glob) => leadsTo(glob, folder.split('/'))),
  };
}

/** Tells of files that are added, changed or removed, once they have been quiet for a moment. */
export function watchGlobs(
  root: string,
  globs: string[],
  onChange: (files: string[]) => void,
  onError: (message: string) => void,
): GlobWatch {
  const { matches, enters } = globFilter(globs);
  const fromRoot = (path: string): string => relative(root, path).replaceAll(sep, '/');
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored(path, stats) {
      const name = fromRoot(path);
      return !!stats && name !== '' && !(stats.isDirectory() ? enters(name) : matches(name));
    },
  });
  watcher.on('all', (event, path) => {
    if (event.endsWith('Dir') || !matches(fromRoot(path))) return;
    changed.add(fromRoot(path));
    clearTimeout(timer);
    timer = setTimeout(() => {
      const files = [...changed];
      changed.clear();
      onChange(files);
    }, QUIET_MS);
  });
  let hasFailed = false;
  watcher.on('error', (error) => {
    // Past the system's limit on watches, every further file fails alike.
    if (!hasFailed) onError(`Some changes to ${globs.join(' ')} will be missed. ${String(error)}`);
    hasFailed = true;
  });
  let settle: () => void;
  return {
    ready: new Promise((resolve) => watcher.once('ready', (settle = resolve))),
    close() {
      settle();
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
