// @ts-check
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOnPath, probe } from './commands.mjs';

const SETUID = 0o4000;

/**
 * Chromium isolates its pages with user namespaces, or else with a helper that belongs to root.
 * With neither it aborts. Making a file setuid is the user's decision, so we only name the command.
 * @param {string} executable
 */
export function checkChromiumSandbox(executable) {
  if (process.platform !== 'linux' || process.getuid?.() === 0) return;
  const helper = join(dirname(executable), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && stats.mode & SETUID) || !isOnPath('unshare')) return;
  if (probe(['unshare', '--user', '--map-root-user', 'true']) !== undefined) return;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  throw new Error(
    "The window cannot open: this system denies the user namespaces that Chromium's sandbox needs.\n" +
      "Let it use Chromium's own helper instead, then start again:\n" +
      `  sudo chown root:root ${quoted} && sudo chmod 4755 ${quoted}`,
  );
}
