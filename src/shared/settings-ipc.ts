import { z } from 'zod';
import { FONT_SIZES, type Preferences, THEMES } from './preferences';

export const settingCommands = {
  'settings.open': { title: 'Settings…', shortcut: 'CmdOrCtrl+,' },
};

export const settingCalls = {
  'settings.read': z.undefined(),
  'settings.change': z
    .strictObject({
      theme: z.enum(THEMES),
      fontSize: z.int().min(FONT_SIZES.least).max(FONT_SIZES.most),
      defaultNuVersion: z.string(),
      gitProvider: z.string().trim().max(500),
    })
    .partial(),
};

export interface ShownSettings extends Preferences {
  /** What `owner/repo` means now, which a variable or quiver's settings may decide. */
  providerNote: string;
}

export interface SettingAnswers {
  'settings.read': ShownSettings;
  'settings.change': ShownSettings;
}
