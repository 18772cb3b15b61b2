/** The exit codes that are Tidepool's own, by a run's outcome. */
export const EXIT_CODES = { 'timed-out': 124, error: 125, stopped: 130 } as const;
