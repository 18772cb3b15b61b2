import { useFolder } from '../scripts/store';
import type { ScriptTab } from '../tabs/tab';
import { useProject } from './store';

/** The root of the open folder's project. */
export const currentProject = (): string | undefined => useFolder.getState().folder?.project;
export const useCurrentProject = (): string | undefined =>
  useFolder(({ folder }) => folder?.project);

const isBelow = (folder: string, path: string): boolean =>
  path.startsWith(folder) && /[\\/]/.test(path.charAt(folder.length));

/** The project that a script runs in: the open one, if the script lies in it, it has a manifest and it is agreed to. */
export function projectOf({ path }: Pick<ScriptTab, 'path'>): string | undefined {
  const [{ folder }, { standing }] = [useFolder.getState(), useProject.getState()];
  if (!folder || path === undefined || !standing?.isTrusted) return undefined;
  // A manifest that cannot be read is still one, and a run will say what is wrong with it.
  if (standing.summary?.manifests.length === 0) return undefined;
  return [folder.project, folder.path].some((root) => isBelow(root, path))
    ? folder.project
    : undefined;
}

export const useProjectOf = (tab: Pick<ScriptTab, 'path'>): string | undefined =>
  useProject(() => projectOf(tab));
