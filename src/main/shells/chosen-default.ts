import { preferences, settings } from '../store/settings';
import { DEFAULT_NU_VERSION } from './default-version';

/** The `Shell.id` for a run that asks for no version. */
export function defaultShellId(): string {
  return preferences().defaultNuVersion || DEFAULT_NU_VERSION;
}

/** Or the next run would download again what the user has just removed. */
export function forgetDefault(removedId: string): void {
  if (preferences().defaultNuVersion === removedId)
    settings.update((current) => ({ ...current, defaultNuVersion: '' }));
}
