import type { FetchOptions } from '../../../shared/progress';
import { allModules, type Module } from '../../modules/module';
import { defaultShellId } from '../../shells/chosen-default';
import { officialShell } from '../../shells/installed';
import { resolveShell } from '../../shells/resolve';
import { CacheRecord } from '../../store/cache-record';
import { escapeName } from '../../store/escape-name';
import { cachePath } from '../../store/folders';
import type { EquippedShell } from '../job';
import { withPlugins } from '../plan-plugins';
import { findFit, type FitRequest } from './fit';

interface LastFit {
  key: string;
  version: string;
}

/** All that bears on the choice but the project's own code, which changes from run to run. */
function keyOf({ modules, plugins }: FitRequest): string {
  const wishes = allModules(modules).flatMap(({ commit, nuVersion }) => [commit, nuVersion]);
  return JSON.stringify([defaultShellId(), wishes.filter(Boolean), plugins]);
}

/**
 * The Nushell for a project. Code that does not load is mostly being worked on, so versions are
 * searched only once. After that it stays on its last one, unless it now loads on the usual one alone.
 * The choice is kept apart for each set of modules that is `beside` the project's own.
 */
export async function fitProject(
  root: string,
  request: FitRequest,
  options: FetchOptions,
  beside: Module[] = [],
): Promise<EquippedShell> {
  const others = beside.map(({ name, commit }) => `${name} ${commit ?? ''}`);
  const file = `${escapeName([root, request.requirement ?? '', ...others].join(' '))}.json`;
  const record = new CacheRecord<LastFit>(cachePath('project-fits', file), 1);
  const key = keyOf(request);
  const known = options.freshness === 'refresh' ? undefined : record.read();
  const last = known?.key === key ? officialShell(known.version) : undefined;
  const keep = (shell: EquippedShell): EquippedShell => {
    if (shell.origin !== 'custom') record.write({ key, version: shell.version });
    return shell;
  };

  if (!last) {
    const { shell, reason, description } = await findFit(request, options);
    if (reason) options.onNotice?.(reason);
    if (description) return keep(shell);
    // The author of code that loads nowhere needs the error from the usual version.
    const usual = await resolveShell(request.requirement, options);
    const equipped = await withPlugins(usual, request, options);
    // Offline, the search has not had all versions to try.
    return options.freshness === 'offline' ? equipped : keep(equipped);
  }

  const offline = { ...options, freshness: 'offline' } as const;
  const usual = await resolveShell(request.requirement, offline).catch(() => last);
  const equipped = await withPlugins(last, request, options);
  if (usual.id === last.id) return equipped;
  const loadOn = (id: string) => findFit({ ...request, requirement: id }, offline);
  if (!(await loadOn(last.id)).description) {
    const { shell, description } = await loadOn(usual.id);
    if (description) return keep(shell);
  }
  options.onNotice?.(`Using ${last.version}: the project last loaded on it. --refresh looks again`);
  return equipped;
}
