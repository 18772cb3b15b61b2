import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';

export const useNotifications = create<{ errors: ErrorReport[] }>(() => ({ errors: [] }));

export function notify(error: ErrorReport): void {
  if (error.code === 'cancelled') return;
  useNotifications.setState(({ errors }) => ({
    errors: [...errors.filter(({ message }) => message !== error.message), error].slice(-4),
  }));
}

export function dismiss(error: ErrorReport): void {
  useNotifications.setState(({ errors }) => ({ errors: errors.filter((each) => each !== error) }));
}

export const dismissAll = (): void => useNotifications.setState({ errors: [] });

/** Lets work go on in the background, and tells the user if it fails. */
export function attempt(work: Promise<unknown> | undefined): void {
  work?.catch((error: unknown) => notify(toErrorReport(error)));
}
