import { create } from 'zustand';
import type { CallSpan, DeepProfile } from '../../shared/deep-profile';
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

export const fileName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

export function useDeepProfile(tabId: string): DeepProfile | undefined {
  return useRuns((runs) => profileOf(runs[tabId])?.deep);
}

export function showCall(tabId: string, { file, line }: CallSpan): void {
  const deep = profileOf(useRuns.getState()[tabId])?.deep;
  if (deep) useSourcePlaces.setState({ [tabId]: { deep, file, line } });
}

export function leaveSource(tabId: string): void {
  if (useSourcePlaces.getState()[tabId]) useSourcePlaces.setState({ [tabId]: undefined });
}

/** Whether a profile's lines are still those of `text`. */
export function isProfiledText(deep: DeepProfile, text: string | undefined): boolean {
  return deep.files[0]?.text.replaceAll('\r', '') === text?.replaceAll('\r', '');
}
