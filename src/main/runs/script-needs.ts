import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { AccessWish } from '../../shared/access';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import type { Needs } from '../modules/manifests/script-header';
import { allPlugins, type Module } from '../modules/module';
import { resolveModules, type Wanted } from '../modules/resolve';
import { findHeader } from '../nu/header';
import { isOneShell, parseRequirement } from '../shells/requirement';
import { resolveShell } from '../shells/resolve';
import { requireFit } from './fit/fit';
import type { EquippedShell } from './job';
import { withPlugins } from './plan-plugins';

export interface ScriptRequest {
  path?: string;
  /** Modules beside those of the header. */
  addresses?: ModuleAddress[];
  pinned?: Wanted['pinned'];
  /** Wins over the header's. */
  nuVersion?: string;
  noSandbox: boolean;
  project?: string;
}

export async function needsOf(text: string): Promise<Needs> {
  const header = findHeader(text);
  return header
    ? (await import('../modules/manifests/script-header')).readNeeds(header)
    : { dependencies: [], locked: [], access: [], unknownFields: [] };
}

/** What a script's header asks for. It gets none of it unless the user says so. */
export async function requestedAccess(text: string, path?: string): Promise<AccessWish[]> {
  const fullPath = (value: string): string =>
    /^~($|\/)/.test(value)
      ? join(homedir(), value.slice(1))
      : resolve(path ? dirname(path) : homedir(), value);
  return (await needsOf(text)).access.map(({ kind, value }) => ({
    kind,
    value: kind === 'read' || kind === 'write' ? fullPath(value) : value,
  }));
}

function requirementOf(
  { nuVersion, lockedNuVersion }: Needs,
  { onNotice }: FetchOptions,
): string | undefined {
  // Parsing also keeps a header from naming a program by its path.
  const allowed = nuVersion === undefined ? undefined : parseRequirement(nuVersion);
  if (lockedNuVersion === undefined) return nuVersion;
  const locked = parseRequirement(lockedNuVersion).exact;
  if (!locked)
    throw new TidepoolError(
      'bad-manifest',
      `The header's lock names ${lockedNuVersion}, which is not one version.`,
    );
  if (allowed?.matches(locked) ?? true) return locked;
  onNotice?.(
    `The header asks for Nushell ${nuVersion}, so its lock on ${locked} is out of date. Run \`tidepool lock\` again.`,
  );
  return nuVersion;
}

/** The modules that a script's header names, and a Nushell for the script and them. */
export async function resolveNeeds(
  needs: Needs,
  request: ScriptRequest,
  options: FetchOptions,
): Promise<{ shell: EquippedShell; modules: Module[] }> {
  const { path, addresses, pinned, noSandbox, project } = request;
  if (needs.unknownFields.length > 0)
    options.onNotice?.(
      `Tidepool does not know ${needs.unknownFields.join(', ')} in the script's header, and ignores it.`,
    );
  const requirement = request.nuVersion ?? requirementOf(needs, options);
  const modules = await resolveModules(
    { ...needs, addresses, pinned, base: path ? dirname(path) : process.cwd() },
    options,
  );
  const plugins = allPlugins(modules, needs.plugins);
  if (project !== undefined) {
    const { resolveProject } = await import('./plan-project');
    const around = await resolveProject(
      { project, nuVersion: requirement, noSandbox, plugins, beside: modules },
      options,
    );
    // The script's own choice of a module comes first.
    const others = around.modules.filter(({ name }) => !modules.some((own) => own.name === name));
    return { shell: around.shell, modules: [...modules, ...others] };
  }
  const isDecided = modules.length === 0 || isOneShell(requirement);
  const shell = isDecided
    ? await withPlugins(await resolveShell(requirement, options), { plugins, noSandbox }, options)
    : (await requireFit({ modules, plugins, requirement, noSandbox }, options)).shell;
  return { shell, modules };
}
