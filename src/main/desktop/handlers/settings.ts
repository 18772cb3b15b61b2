import { nativeTheme } from 'electron';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import type { ShownSettings } from '../../../shared/settings-ipc';
import { defaultProvider, providerAddress } from '../../modules/providers';
import { installedShells } from '../../shells/installed';
import { preferences, settings } from '../../store/settings';
import type { Handlers } from '../gateway';

/** Before the window is made, so that it never shows in the other theme. */
export function applyTheme(): void {
  try {
    nativeTheme.themeSource = preferences().theme;
  } catch {
    // The page reads the settings too, and has a place to say what is wrong.
  }
}

function providerNote(): string {
  try {
    const cause = process.env.TIDEPOOL_GIT_PROVIDER ? ', since TIDEPOOL_GIT_PROVIDER is set' : '';
    return `owner/repo means ${defaultProvider()}owner/repo${cause}.`;
  } catch (error) {
    return toErrorReport(error).message;
  }
}

const shown = (): ShownSettings => ({ ...preferences(), providerNote: providerNote() });

export const settingHandlers: Handlers<'settings'> = {
  'settings.read': shown,
  'settings.change'(changes) {
    const { gitProvider, defaultNuVersion } = changes;
    if (gitProvider) providerAddress(gitProvider, 'it');
    // A path names a program, which only a native dialog may add.
    if (defaultNuVersion && !installedShells().some(({ id }) => id === defaultNuVersion))
      throw new TidepoolError('bad-version', `Nushell ${defaultNuVersion} is not installed.`);
    settings.update((current) => ({ ...current, ...changes }));
    applyTheme();
    return shown();
  },
};
