import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import type { Manifest } from '../../modules/manifests/manifest';
import {
  allPlugins,
  type DeclaredPlugin,
  type LockedPackage,
  type Module,
} from '../../modules/module';
import { PackageLoader } from '../../modules/package';
import { resolveModules } from '../../modules/resolve';
import { fitProject } from '../../runs/fit/project-fit';
import { isOneShell, isReleaseVersion, parseRequirement } from '../../shells/requirement';
import { resolveShell } from '../../shells/resolve';

interface Choice {
  root: string;
  manifest: Manifest;
  locked: LockedPackage[];
  plugins: DeclaredPlugin[];
  /** The version in the lock, which stays for as long as the manifest allows it. */
  pinned?: string;
  noSandbox?: boolean;
}

function unless<T>(work: Promise<T>, codes: string[]): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof TidepoolError && codes.includes(error.report.code)) return undefined;
    throw error;
  });
}

/** The project's own module is given the dependencies that are about to be written. */
async function modulesOf(
  { root, manifest, locked }: Choice,
  options: FetchOptions,
): Promise<Module[]> {
  const dependencies = await resolveModules(
    { dependencies: manifest.dependencies, locked, base: root },
    options,
  );
  const own = await unless(
    new PackageLoader(options).load({ source: { kind: 'local', location: root }, locked: [] }),
    ['no-module', 'bad-manifest', 'bad-file'],
  );
  return own ? [{ ...own, dependencies, plugins: undefined }, ...dependencies] : dependencies;
}

/** The Nushell to lock and to link: one that the manifest allows and, if there is any, on which the modules load. */
export async function chooseShell(choice: Choice, options: FetchOptions): Promise<Shell> {
  const { root, manifest, pinned, noSandbox = false } = choice;
  const allowed =
    manifest.nuVersion === undefined ? undefined : parseRequirement(manifest.nuVersion);
  if (pinned && isReleaseVersion(pinned) && allowed?.matches(pinned))
    return resolveShell(pinned, options);
  const requirement = allowed?.text;
  const modules = isOneShell(requirement) ? [] : await modulesOf(choice, options);
  const request = { modules, plugins: allPlugins(modules, choice.plugins), requirement, noSandbox };
  const fitting =
    modules.length > 0
      ? await unless(fitProject(root, request, options), ['no-sandbox', 'bad-version'])
      : undefined;
  return fitting ?? resolveShell(requirement, options);
}
