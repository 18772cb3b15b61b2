import { create } from 'zustand';
import type { RunOptions } from '../../shared/run-options';
import { updateTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';

export const useOptionsPanel = create(() => ({ open: false }));

export function setOptions(tab: ScriptTab, changes: RunOptions): void {
  updateTab<ScriptTab>(tab.id, { options: { ...tab.options, ...changes } });
}
