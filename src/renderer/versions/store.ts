import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Freshness, Progress } from '../../shared/progress';
import type { ShellEntry } from '../../shared/shells';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';
import { updateTab, useTabs } from '../tabs/store';

interface VersionsState {
  entries: ShellEntry[];
  warnings: string[];
  error?: ErrorReport;
  /** The sources are being asked what they offer. */
  looking: boolean;
  /** The installs under way, by version. */
  installs: Record<string, Progress | undefined>;
  pickerOpen: boolean;
}

export const useVersions = create<VersionsState>(() => ({
  entries: [],
  warnings: [],
  looking: false,
  installs: {},
  pickerOpen: false,
}));

export const isInstalled = ({ state }: ShellEntry): boolean => state !== 'available';

/** The network is left alone until the user opens the picker or the Versions view. */
export function connectVersions(): void {
  listen('shells.progress', ({ version, progress }) => {
    if (useVersions.getState().installs[version]) setInstall(version, progress);
  });
}

export async function loadVersions(freshness: Freshness): Promise<void> {
  const online = freshness !== 'offline';
  if (online && useVersions.getState().looking) return;
  if (online) useVersions.setState({ looking: true });
  try {
    const { entries, warnings } = await call('shells.list', { freshness });
    // An offline listing has not tried the sources, so it cannot say that they are back.
    useVersions.setState({ entries, error: undefined, ...(online && { warnings }) });
  } catch (error) {
    useVersions.setState({ error: toErrorReport(error) });
  } finally {
    if (online) useVersions.setState({ looking: false });
  }
}

export function setPickerOpen(pickerOpen: boolean): void {
  useVersions.setState({ pickerOpen });
  if (pickerOpen) attempt(loadVersions('cached'));
}

function setInstall(version: string, progress: Progress | undefined): void {
  useVersions.setState(({ installs }) => ({ installs: { ...installs, [version]: progress } }));
}

export async function installVersion(version: string): Promise<void> {
  setInstall(version, { message: 'Connecting' });
  try {
    await call('shells.install', { version });
    await loadVersions('offline');
  } finally {
    setInstall(version, undefined);
  }
}

export async function removeVersion({ id, state }: ShellEntry): Promise<void> {
  await call('shells.remove', { id });
  // A release can be downloaded again for a tab that chose it; a forgotten path cannot.
  for (const tab of useTabs.getState().tabs) {
    if (state === 'custom' && tab.nuVersion === id) updateTab(tab.id, { nuVersion: undefined });
  }
  await loadVersions('offline');
}

export async function addOwnShell(): Promise<void> {
  await call('shells.addCustom');
  await loadVersions('offline');
}
