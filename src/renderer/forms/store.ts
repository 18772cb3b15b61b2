import { create } from 'zustand';

/** The last form that could not be run. Its empty required fields now count as mistakes. */
export const useRefusedForm = create<{ tabId?: string; command?: string }>(() => ({}));
