import { create } from 'zustand';
import { toErrorReport } from '../../shared/errors';
import type { FolderListing } from '../../shared/project-ipc';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';
import { useFolder } from '../scripts/store';
import { currentProject } from './current';

export type Listing = FolderListing & { problem?: string };

/** The root and the folders that are unfolded, by path. One that is being read has null. */
export const useTree = create<Record<string, Listing | null>>(() => ({}));

async function read(folder: string): Promise<void> {
  const project = currentProject();
  if (project === undefined) return;
  const listing: Listing = await call('project.listFolder', { project, folder }).catch(
    (error: unknown) => ({
      entries: [],
      omitted: 0,
      problem: toErrorReport(error).message,
    }),
  );
  const before = useTree.getState()[folder];
  if (before === undefined) return;
  useTree.setState({ [folder]: listing });
  for (const { path, isFolder } of before?.entries ?? []) {
    if (isFolder && !listing.entries.some((entry) => entry.path === path)) fold(path);
  }
}

function watch(): Promise<void> | undefined {
  const project = currentProject();
  return project === undefined
    ? undefined
    : call('project.watch', { project, folders: Object.keys(useTree.getState()) });
}

export async function unfold(folder: string): Promise<void> {
  useTree.setState({ [folder]: null });
  // In this order, no change can fall between the two.
  await watch();
  await read(folder);
}

export function fold(folder: string): void {
  const tree = useTree.getState();
  if (!(folder in tree)) return;
  for (const { path, isFolder } of tree[folder]?.entries ?? []) if (isFolder) fold(path);
  const others = Object.entries(useTree.getState()).filter(([path]) => path !== folder);
  useTree.setState(Object.fromEntries(others), true);
  attempt(watch());
}

export function connectTree(): void {
  useFolder.subscribe(({ folder }, before) => {
    if (folder?.project === before.folder?.project) return;
    useTree.setState({}, true);
    if (folder) attempt(unfold(folder.project));
  });
  listen('project.changed', (folder) => folder in useTree.getState() && attempt(read(folder)));
}
