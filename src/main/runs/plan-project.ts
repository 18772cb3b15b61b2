import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { Shell } from '../../shared/shells';
import { readManifest } from '../modules/manifests/read';
import type { Module } from '../modules/module';
import { resolveModules } from '../modules/resolve';
import { isOneShell, parseRequirement } from '../shells/requirement';
import { resolveShell } from '../shells/resolve';
import { findFit } from './fit/fit';

export interface ProjectRequest {
  /** Its root. */
  project: string;
  /** Wins over the manifest's. */
  nuVersion?: string;
  noSandbox?: boolean;
}

export interface ResolvedProject {
  shell: Shell;
  /** Its own module, if it has one, then its direct dependencies. */
  modules: Module[];
}

async function projectModules(project: string, options: FetchOptions): Promise<Module[]> {
  const { dependencies, locked } = readManifest(project, '');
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
  { project, nuVersion, noSandbox = false }: ProjectRequest,
  options: FetchOptions,
): Promise<ResolvedProject> {
  const declared = readManifest(project, '').nuVersion;
  // Parsing keeps a manifest from naming a program by its path.
  const requirement = nuVersion ?? (declared && parseRequirement(declared).text);
  const modules = await projectModules(project, options);
  if (modules.length === 0 || isOneShell(requirement))
    return { shell: await resolveShell(requirement, options), modules };
  const { shell, reason, description } = await findFit(
    { modules, requirement, noSandbox },
    options,
  );
  if (reason) options.onNotice?.(reason);
  // Code that loads nowhere is being worked on. Its author needs the error from the usual version.
  return { shell: description ? shell : await resolveShell(requirement, options), modules };
}
