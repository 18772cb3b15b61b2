import type { settingCommands } from '../../shared/settings-ipc';
import type { Feature } from '../commands/feature';
import { attempt } from '../notifications/store';
import { loadVersions } from '../versions/store';
import { SettingsDialog } from './SettingsDialog';
import { loadSettings, useSettings } from './store';

export const settingsFeature: Feature<typeof settingCommands> = {
  commands: {
    'settings.open': {
      run() {
        useSettings.setState({ open: true });
        // The command line may have changed either.
        return Promise.all([loadSettings(), loadVersions('offline')]);
      },
    },
  },
  connect: () => attempt(loadSettings()),
  Overlay: SettingsDialog,
};
