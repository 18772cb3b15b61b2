import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { Manifest } from '../modules/manifests/manifest';
import { readManifest } from '../modules/manifests/read';
import { allPlugins, type DeclaredPlugin, type Module } from '../modules/module';
import { resolveModules } from '../modules/resolve';
import { isOneShell, parseRequirement } from '../shells/requirement';
import { resolveShell } from '../shells/resolve';
import { fitProject } from './fit/project-fit';
import type { EquippedShell } from './job';
import { withPlugins } from './plan-plugins';

export interface ProjectRequest {
  /** Its root. */
  project: string;
  /** Wins over the manifest's. */
  nuVersion?: string;
  noSandbox?: boolean;
  /** Beside its own, and before them. */
  plugins?: DeclaredPlugin[];
  /** Modules that run with it, which the Nushell has to fit too. They hide its own of the same name. */
  beside?: Module[];
}

export interface ResolvedProject {
  /** With the project's plugins. */
  shell: EquippedShell;
  /** Its own module, if it has one, then its direct dependencies. */
  modules: Module[];
}

/** The locked version, while the manifest allows it. Parsing keeps either from naming a program by its path. */
function requirementOf({ nuVersion, lockedNuVersion }: Manifest): string | undefined {
  if (!nuVersion) return undefined;
  const allowed = parseRequirement(nuVersion);
  const locked = lockedNuVersion && parseRequirement(lockedNuVersion).exact;
  return locked && allowed.matches(locked) ? locked : allowed.text;
}

async function projectModules(
  project: string,
  { dependencies, locked }: Manifest,
  options: FetchOptions,
): Promise<Module[]> {
  const declared = { dependencies, locked, base: project };
  try {
    return await resolveModules({ ...declared, addresses: [{ source: project }] }, options);
  } catch (error) {
    if (!(error instanceof TidepoolError) || error.report.code !== 'no-module') throw error;
    return resolveModules(declared, options);
  }
}

/**
 * A project's modules, and the Nushell for it. Finding one that fits takes a run, so a caller that
 * starts several passes this shell's id as their `nuVersion`.
 */
export async function resolveProject(
  { project, nuVersion, noSandbox = false, plugins: others = [], beside = [] }: ProjectRequest,
  options: FetchOptions,
): Promise<ResolvedProject> {
  const manifest = readManifest(project, '');
  const requirement = nuVersion ?? requirementOf(manifest);
  const modules = await projectModules(project, manifest, options);
  const plugins = allPlugins(modules, [...others, ...(manifest.plugins ?? [])]);
  const unhidden = modules.filter(({ name }) => !beside.some((other) => other.name === name));
  const request = { modules: [...beside, ...unhidden], plugins, requirement, noSandbox };
  const shell =
    request.modules.length === 0 || isOneShell(requirement)
      ? await withPlugins(await resolveShell(requirement, options), request, options)
      : await fitProject(project, request, options, beside);
  return { shell, modules };
}
