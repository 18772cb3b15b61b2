import { create } from 'zustand';

/** Not in localStorage, which Chromium writes too late to survive a crash. */
export const useSplits = create<Record<string, string>>(() => ({}));

export const splitStorage = {
  getItem: (key: string): string | null => useSplits.getState()[key] ?? null,
  setItem: (key: string, value: string): void => useSplits.setState({ [key]: value }),
};
