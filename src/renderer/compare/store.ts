import { create } from 'zustand';
import type { Profile } from '../../shared/profile';
import { profileOf, type RunState } from '../runs/run-state';
import { onTabClosed } from '../tabs/store';

export interface Baseline {
  /** Where it came from. */
  origin: string;
  profiles: Profile[];
}

export interface Trials {
  baseline?: Baseline;
  /** Repeated runs. They stand for the tab until a run follows `lastRunId`. */
  series?: { lastRunId: string; profiles: Profile[] };
  /** Present while a series goes on. */
  progress?: { done: number; count: number };
  /** Why a series ended early, and the run at which it did. */
  interruption?: { runId: string; message: string };
}

/** By the id of its tab. */
export const useTrials = create<Record<string, Trials | undefined>>(() => ({}));
export const useBaselinePicker = create(() => ({ open: false }));

export function updateTrials(tabId: string, changes: Trials): void {
  useTrials.setState((all) => ({ [tabId]: { ...all[tabId], ...changes } }));
}

export const isRepeating = (tabId: string): boolean => !!useTrials.getState()[tabId]?.progress;

/** The runs that stand for the tab now: its latest series, or else its one run. */
export function currentProfiles(trials: Trials | undefined, run: RunState | undefined): Profile[] {
  if (trials?.series && (trials.progress || trials.series.lastRunId === run?.id))
    return trials.series.profiles;
  const profile = profileOf(run);
  return profile ? [profile] : [];
}

/** A comparison needs only the blocks, and the calls of thirty runs would fill the memory. */
export const withoutDetail = (profile: Profile): Profile => ({
  ...profile,
  deep: undefined,
  samples: undefined,
});

onTabClosed((tabId) => useTrials.setState({ [tabId]: undefined }));
