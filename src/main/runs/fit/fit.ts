import { type ErrorReport, TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { allModules, allPlugins, type DeclaredPlugin, type Module } from '../../modules/module';
import { parseRequirement } from '../../shells/requirement';
import { resolveShell } from '../../shells/resolve';
import { CacheRecord } from '../../store/cache-record';
import { escapeName } from '../../store/escape-name';
import { cachePath } from '../../store/folders';
import { defaultShellId } from '../../shells/chosen-default';
import type { EquippedShell } from '../job';
import { OLDEST_FOR_MODULES, traitsOf } from '../nu-traits';
import { withPlugins } from '../plan-plugins';
import type { Description } from './describe';

export interface FitRequest {
  modules: Module[];
  /** Beside those that the modules declare. */
  plugins?: DeclaredPlugin[];
  /** The user's own choice. No version outside it is tried. */
  requirement?: string;
  noSandbox: boolean;
}

export interface Fit {
  shell: EquippedShell;
  /** Why it is not the version that would have come first. */
  reason?: string;
  /** Present if the modules parse. */
  description?: Description;
  /** Present if they did not load to the end. */
  error?: ErrorReport;
  /** A try ran out of time, which may say more about the machine than about the modules. */
  timedOut?: boolean;
}

/** Meeting both of `a || b` and `c` is meeting `a,c || b,c`. */
function allOf(requirements: string[]): string | undefined {
  const [first, ...rest] = [...new Set(requirements)].map((requirement) => requirement.split('||'));
  return (
    first &&
    rest
      .slice(0, 8)
      .reduce((sofar, next) => sofar.flatMap((a) => next.map((b) => `${a},${b}`)), first)
      .join('||')
  );
}

function remembered({
  modules,
  plugins = [],
  requirement,
  noSandbox,
}: FitRequest):
  | { key: string; record: CacheRecord<{ key: string; shellId: string } & Omit<Fit, 'shell'>> }
  | undefined {
  const all = allModules(modules);
  const [first] = all;
  if (!first?.commit || all.some(({ commit }) => !commit)) return undefined;
  const key = JSON.stringify([
    defaultShellId(),
    all.map(({ commit, entry, libraries }) => [commit, entry, libraries]),
    ...plugins,
    // Start-up code that fails in the sandbox may work without it.
    ...(noSandbox ? ['no sandbox'] : []),
  ]);
  const file = escapeName(`${requirement ?? ''} ${all.length} ${first.name} ${first.entry}`);
  return { key, record: new CacheRecord(cachePath('signatures', first.commit, `${file}.json`), 2) };
}

async function firstChoice(
  { modules, requirement }: FitRequest,
  options: FetchOptions,
): Promise<[Shell, declared?: string]> {
  if (requirement !== undefined) return [await resolveShell(requirement, options)];
  const own = allOf(modules.flatMap(({ nuVersion }) => nuVersion ?? []));
  const declared = allOf(allModules(modules).flatMap(({ nuVersion }) => nuVersion ?? []));
  const meeting = async (wish?: string): Promise<[Shell, string?]> => [
    // Parsing keeps a manifest from naming a program by its path.
    await resolveShell(wish && parseRequirement(wish).text, options),
    wish,
  ];
  // The dependencies' wishes give way where no version meets them all.
  return declared === own ? meeting(own) : meeting(declared).catch(() => meeting(own));
}

/**
 * The Nushell for some modules, and what they export on it: the user's choice, else what they
 * declare, else the default, else the first on which they load. The answer for a commit is remembered.
 */
export async function findFit(asked: FitRequest, options: FetchOptions): Promise<Fit> {
  const request = { ...asked, plugins: allPlugins(asked.modules, asked.plugins) };
  const memory = remembered(request);
  const known = options.freshness === 'refresh' ? undefined : memory?.record.read();
  if (known && known.key === memory?.key) {
    const shell = await resolveShell(known.shellId, options);
    // If a plugin can no longer be had, the search says why.
    const equipped = await withPlugins(shell, request, options).catch(() => undefined);
    if (equipped) return { ...known, shell: equipped };
  }

  const [first, declared] = await firstChoice(request, options);
  if (!traitsOf(first.version).describesModules) {
    throw new TidepoolError(
      'bad-version',
      `Modules need Nushell ${OLDEST_FOR_MODULES} or later, not ${first.version}.`,
    );
  }
  const { shell, ...fit } = await (
    await import('./search')
  ).searchFit(first, request, declared, options);
  if (fit.description && !fit.timedOut && shell.origin !== 'custom')
    memory?.record.write({ ...fit, key: memory.key, shellId: shell.id });
  return { shell, ...fit };
}

/** A module whose own start-up code fails can still run: that code may only need access that the run has. */
export async function requireFit(
  request: FitRequest,
  options: FetchOptions,
): Promise<Fit & { description: Description }> {
  const { description, ...fit } = await findFit(request, options);
  if (fit.reason) options.onNotice?.(fit.reason);
  if (description) return { ...fit, description };
  throw TidepoolError.from(fit.error as ErrorReport);
}
