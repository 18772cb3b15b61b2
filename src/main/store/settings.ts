import {
  DEFAULT_PREFERENCES,
  FONT_SIZES,
  type Preferences,
  THEMES,
} from '../../shared/preferences';
import { StoredDocument } from './stored-document';

export interface AddedRegistry {
  name: string;
  source: string;
}

export interface Settings extends Partial<Record<keyof Preferences, unknown>> {
  cacheLimitBytes: number;
  registries: AddedRegistry[];
}

const defaults = (): Settings => ({ cacheLimitBytes: 2_000_000_000, registries: [] });

function isRegistry(value: unknown): boolean {
  const { name, source } = Object(value) as Record<string, unknown>;
  return typeof name === 'string' && typeof source === 'string';
}

// Checked by hand, because loading a schema library would slow every run of a registry's package.
function parse(stored: unknown): Settings {
  if (typeof stored !== 'object' || stored === null) throw new TypeError('Invalid settings.');
  // Unknown fields are kept, so that adding a setting needs no new format version.
  const value = { ...defaults(), ...stored };
  const isSound =
    Number.isSafeInteger(value.cacheLimitBytes) &&
    value.cacheLimitBytes >= 0 &&
    Array.isArray(value.registries) &&
    value.registries.every(isRegistry);
  if (!isSound) throw new TypeError('Invalid settings.');
  return value;
}

export const settings = new StoredDocument<Settings>({
  file: 'settings.json',
  version: 1,
  schema: { parse },
  initial: defaults,
});

/** One that is absent or has a wrong value counts as its default, which costs the others nothing. */
export function preferences(): Preferences {
  const { theme, fontSize, defaultNuVersion, gitProvider } = settings.read();
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  const isSize =
    typeof fontSize === 'number' && fontSize >= FONT_SIZES.least && fontSize <= FONT_SIZES.most;
  return {
    theme: THEMES.find((known) => known === theme) ?? DEFAULT_PREFERENCES.theme,
    fontSize: isSize ? Math.round(fontSize) : DEFAULT_PREFERENCES.fontSize,
    defaultNuVersion: text(defaultNuVersion),
    gitProvider: text(gitProvider),
  };
}
