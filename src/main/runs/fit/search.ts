import { toErrorReport } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { allModules } from '../../modules/module';
import { summarise } from '../../nu/error-report';
import { officialShells } from '../../shells/installed';
import { listReleases } from '../../shells/listing';
import { isOneShell, parseRequirement } from '../../shells/requirement';
import { resolveShell } from '../../shells/resolve';
import { isVerifiable } from '../../shells/source';
import { traitsOf } from '../nu-traits';
import { withPlugins } from '../plan-plugins';
import { describe } from './describe';
import { explainFailure, isHopeless, type Tried } from './failure';
import type { Fit, FitRequest } from './fit';
import { type Candidate, searchOrder, seriesOf } from './search-order';

async function versionsToTry(
  request: FitRequest,
  declared: string | undefined,
  options: FetchOptions,
): Promise<Candidate[]> {
  const { releases } = await listReleases({
    ...options,
    freshness: options.freshness === 'offline' ? 'offline' : 'cached',
  });
  const installed = new Set(officialShells().map(({ version }) => version));
  const all = [
    ...releases.filter(isVerifiable),
    ...[...installed].map((version) => ({ version, publishedAt: undefined })),
  ]
    .filter(({ version }) => traitsOf(version).describesModules)
    .map(({ version, publishedAt }) => ({
      version,
      publishedAt,
      isInstalled: installed.has(version),
    }));
  const committedAt = request.modules
    .map((module) => module.committedAt)
    .sort()
    .at(-1);
  const within = (requirement?: string): Candidate[] => {
    const allowed = requirement === undefined ? undefined : parseRequirement(requirement);
    return searchOrder(
      all.filter(({ version }) => allowed?.matches(version) ?? true),
      committedAt,
    );
  };
  if (request.requirement !== undefined) return within(request.requirement);
  // A declared range often has no upper end, or is simply wrong.
  return [...(declared ? within(declared) : []), ...within()];
}

async function searchFrom(
  first: Shell,
  request: FitRequest,
  declared: string | undefined,
  options: FetchOptions,
): Promise<Fit> {
  const tried: Tried[] = [];
  const skipped: string[] = [];
  const attempt = async (shell: Shell): Promise<Tried> => {
    if (tried.length > 0) options.onProgress?.({ message: `Trying Nushell ${shell.version}` });
    const result = {
      shell,
      ...(await describe(
        { shell, modules: request.modules, noSandbox: request.noSandbox },
        options.signal,
      )),
    };
    tried.push(result);
    return result;
  };

  let latest = await attempt(first);
  const initial = latest.error;
  const isFixed =
    first.origin === 'custom' ||
    (request.requirement !== undefined && parseRequirement(request.requirement).exact);
  // A repository's plugin works with one series of Nushell only.
  const isTied = request.plugins?.some(({ git }) => git);
  const isBuiltIn = allModules(request.modules).every(({ loading }) => loading === 'built-in');
  // An error with no place means that it ran out of time, or died, which a search would repeat for every version.
  const isWorthSearching =
    initial?.file && !isFixed && !isTied && !isBuiltIn && !isHopeless(latest, request);
  const candidates = isWorthSearching ? await versionsToTry(request, declared, options) : [];
  for (const [rank, { version, isInstalled }] of candidates.entries()) {
    if (tried.some(({ shell }) => seriesOf(shell.version) === seriesOf(version))) continue;
    // Code that parses but fails when it runs mostly lacks something that the sandbox hides.
    if (!isInstalled && rank > 0 && tried.some(({ description }) => description)) continue;
    let shell: Shell;
    try {
      shell = await withPlugins(await resolveShell(version, options), request, options);
    } catch (error) {
      options.signal?.throwIfAborted();
      skipped.push(`${version} was not tried. ${toErrorReport(error).message}`);
      continue;
    }
    latest = await attempt(shell);
    if (!latest.error || isHopeless(latest, request)) break;
  }

  const { shell, description, error } = latest.error
    ? await explainFailure(tried, skipped, request, options)
    : { ...latest, error: undefined };
  const reason =
    initial && description && shell !== first
      ? `Using ${shell.version}: on ${first.version}, ${summarise(initial)}`
      : undefined;
  return { shell, description, reason, error, timedOut: tried.some(({ timedOut }) => timedOut) };
}

/** The series that a plugin is built for, as far as the user's choice allows it. */
function wantedSeries(builtFor: string, { requirement }: FitRequest): string | undefined {
  const series = builtFor.split('.', 2).join('.');
  if (requirement === undefined) return series;
  if (isOneShell(requirement) || !parseRequirement(requirement).matches(builtFor)) return undefined;
  return requirement.replace(/\s*(\|\||$)/g, `,${series}$1`);
}

/** Tries `first`, or the Nushell that a plugin wants, then other versions until the modules load. */
export async function searchFit(
  first: Shell,
  request: FitRequest,
  declared: string | undefined,
  options: FetchOptions,
): Promise<Fit> {
  const equip = async (shell: Shell | Promise<Shell>): Promise<Fit> => {
    try {
      return { shell: await withPlugins(await shell, request, options) };
    } catch (error) {
      options.signal?.throwIfAborted();
      return { shell: first, error: toErrorReport(error) };
    }
  };
  const usual = await equip(first);
  if (!usual.error) return searchFrom(usual.shell, request, declared, options);
  const { builtFor } = usual.error;
  const series = builtFor && wantedSeries(builtFor, request);
  const other = series ? await equip(resolveShell(series, options)) : usual;
  if (other.error) return usual;
  return {
    ...(await searchFrom(other.shell, request, declared, options)),
    reason: `Using ${other.shell.version}: a plugin is built for it, and not for ${first.version}`,
  };
}
