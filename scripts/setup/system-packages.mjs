// @ts-check
import { isOnPath, probe, runStep } from './commands.mjs';
import { messageOf, say } from './report.mjs';

/** @import { Command } from './commands.mjs' */
/** @import { Need } from './system-needs.mjs' */

/**
 * @param {Need[]} needs
 * @returns {Command[] | undefined} What root has to run, if we know this system's package manager.
 */
function installCommands(needs) {
  /** @param {(packages: Need['packages']) => string} pick */
  const names = (pick) => needs.flatMap((need) => pick(need.packages).split(' '));
  if (isOnPath('apt-get')) {
    // Unlike a list of releases, this also recognises their derivatives.
    const usesT64 = /t64$/m.test(
      probe(['dpkg-query', '--show', '--showformat=${Package}\n']) ?? '',
    );
    const packages = names(({ apt, aptT64 }) => (usesT64 && aptT64) || apt);
    return [
      ['apt-get', 'update'],
      ['apt-get', 'install', '-y', '--no-install-recommends', ...packages],
    ];
  }
  if (isOnPath('dnf')) return [['dnf', 'install', '-y', ...names(({ dnf }) => dnf)]];
  if (isOnPath('pacman')) {
    return [['pacman', '-S', '--needed', '--noconfirm', ...names(({ pacman }) => pacman)]];
  }
  return undefined;
}

/**
 * Installs what is missing where that takes no password, and otherwise fails naming the command.
 * @param {Need[]} needs
 */
export function requireSystemPackages(needs) {
  const missing = process.platform === 'linux' ? needs.filter((need) => !need.isMet()) : [];
  if (missing.length === 0) return;
  const names = missing.map((need) => need.name).join(', ');
  const commands = installCommands(missing);
  if (!commands) {
    throw new Error(`This system lacks ${names}.\nInstall that with its package manager.`);
  }
  const isRoot = process.getuid?.() === 0;
  if (isRoot || probe(['sudo', '-n', 'true']) !== undefined) {
    say(`Installing system packages for ${names}…`);
    /** @type {Command} */
    const quietly = ['env', 'DEBIAN_FRONTEND=noninteractive'];
    // Only the last result counts: one dead repository fails an update, but seldom the install.
    const results = commands.map((command) =>
      runStep(isRoot ? [...quietly, ...command] : ['sudo', '-n', ...quietly, ...command]),
    );
    if (results.at(-1)) return;
  }
  const line = commands.map((command) => (isRoot ? '' : 'sudo ') + command.join(' ')).join(' && ');
  throw new Error(`This system lacks ${names}. To install that, run:\n  ${line}`);
}

/**
 * For packages without which Tidepool still starts, and explains what it cannot do.
 * @param {Need[]} needs
 */
export function suggestSystemPackages(needs) {
  try {
    requireSystemPackages(needs);
  } catch (error) {
    say(messageOf(error));
  }
}
