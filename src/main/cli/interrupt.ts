let signal: AbortSignal | undefined;

/**
 * Aborts when the user or the system asks Tidepool to end, so that it can clean up first. The
 * abort reason is the usual one; a second signal ends the process at once.
 */
export function interruptSignal(): AbortSignal {
  if (signal) return signal;
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(name, () => controller.abort());
  return (signal = controller.signal);
}
