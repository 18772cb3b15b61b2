// @ts-check

/**
 * Standard output belongs to the command that is being started, so set-up speaks on standard error.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`tidepool: ${message.replaceAll('\n', '\n  ')}\n`);
}

/**
 * @param {unknown} error
 * @returns {string}
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Ends with the status by which Tidepool tells its own failures from a script's.
 * @param {unknown} error
 * @returns {never}
 */
export function fail(error) {
  say(messageOf(error));
  process.exit(125);
}
