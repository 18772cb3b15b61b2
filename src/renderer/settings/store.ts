import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import { DEFAULT_PREFERENCES, type Preferences } from '../../shared/preferences';
import type { ShownSettings } from '../../shared/settings-ipc';
import { call } from '../bridge';
import { setCodeFontSize } from '../theme/code-font';
import { loadVersions } from '../versions/store';

interface SettingsState {
  open: boolean;
  values: ShownSettings;
  /** Why the last change was not kept. */
  refusal?: { setting: string; error: ErrorReport };
}

export const useSettings = create<SettingsState>(() => ({
  open: false,
  values: { ...DEFAULT_PREFERENCES, providerNote: '' },
}));

function show(values: ShownSettings): void {
  useSettings.setState({ values, refusal: undefined });
  setCodeFontSize(values.fontSize);
}

export async function loadSettings(): Promise<void> {
  show(await call('settings.read'));
}

export async function changeSetting<Name extends keyof Preferences>(
  setting: Name,
  value: Preferences[Name],
): Promise<void> {
  try {
    show(await call('settings.change', { [setting]: value }));
    if (setting === 'defaultNuVersion') await loadVersions('offline');
  } catch (error) {
    useSettings.setState({ refusal: { setting, error: toErrorReport(error) } });
  }
}
