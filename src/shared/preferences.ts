export const THEMES = ['system', 'light', 'dark'] as const;
export const FONT_SIZES = { least: 9, usual: 13, most: 28 };

/** The settings that are each one value. */
export interface Preferences {
  theme: (typeof THEMES)[number];
  /** Of the editor and the terminal, in pixels. */
  fontSize: number;
  /** A `Shell.id`. Empty for the one that comes with Tidepool. */
  defaultNuVersion: string;
  /** What `owner/repo` is added to. Empty for quiver's choice, else GitHub. */
  gitProvider: string;
}

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  fontSize: FONT_SIZES.usual,
  defaultNuVersion: '',
  gitProvider: '',
};
