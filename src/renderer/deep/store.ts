import { create } from 'zustand';
import type { DeepProfile } from '../../shared/deep-profile';
import { profileOf } from '../runs/run-state';
import { useRuns } from '../runs/store';

/** A line in one of the files of a deep profile. */
export interface SourcePlace {
  deep: DeepProfile;
  file: number;
  line: number;
}

/** The place last asked for, by the id of its tab. A new object for every click. */
export const useSourcePlaces = create<Record<string, SourcePlace | undefined>>(() => ({}));

export function useDeepProfile(tabId: string): DeepProfile | undefined {
  return useRuns((runs) => profileOf(runs[tabId])?.deep);
}

export function showSource(tabId: string, { file, line }: Omit<SourcePlace, 'deep'>): void {
  const deep = profileOf(useRuns.getState()[tabId])?.deep;
  if (deep) useSourcePlaces.setState({ [tabId]: { deep, file, line } });
}

export function leaveSource(tabId: string): void {
  if (useSourcePlaces.getState()[tabId]) useSourcePlaces.setState({ [tabId]: undefined });
}

/** Whether `text` is the place's file as it ran, so that its lines still hold. */
export function isTextOf({ deep, file }: SourcePlace, text: string | undefined): boolean {
  return deep.files[file]?.text.replaceAll('\r', '') === text?.replaceAll('\r', '');
}
