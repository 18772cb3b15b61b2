import { useFolder } from '../scripts/store';

/** The root of the open folder's project. */
export const currentProject = (): string | undefined => useFolder.getState().folder?.project;
export const useCurrentProject = (): string | undefined =>
  useFolder(({ folder }) => folder?.project);
