// @ts-check
import { isOnPath, probe } from './commands.mjs';

/**
 * Something that Linux lacks until a package is installed, and that package's name by manager.
 * `aptT64` is the name since Debian 13 and Ubuntu 24.04 moved to a 64-bit time_t.
 * @typedef {object} Need
 * @property {string} name
 * @property {() => boolean} isMet
 * @property {{ apt: string, aptT64?: string, dnf: string, pacman: string }} packages
 */

/**
 * @param {string} name
 * @param {string} apt
 * @returns {Need}
 */
function program(name, apt = name, dnf = apt, pacman = apt) {
  return { name, isMet: () => isOnPath(name), packages: { apt, dnf, pacman } };
}

/** node-pty ships no Linux binary, so npm compiles it. */
export const COMPILER_NEEDS = [
  program('make'),
  program('g++', 'g++', 'gcc-c++', 'gcc'),
  program('python3', 'python3', 'python3', 'python'),
];

export const RUN_NEEDS = [program('bwrap', 'bubblewrap'), program('git')];

/** The tests of the proxy make their own certificate. */
export const TEST_NEEDS = [...RUN_NEEDS, program('openssl')];

export const VIRTUAL_DISPLAY_NEEDS = [
  program('Xvfb', 'xvfb', 'xorg-x11-server-Xvfb', 'xorg-server-xvfb'),
];

// These four depend on every other library that Electron links to.
const LIBRARIES = {
  'libgtk-3.so.0': { apt: 'libgtk-3-0', aptT64: 'libgtk-3-0t64', dnf: 'gtk3', pacman: 'gtk3' },
  'libnss3.so': { apt: 'libnss3', dnf: 'nss', pacman: 'nss' },
  'libasound.so.2': {
    apt: 'libasound2',
    aptT64: 'libasound2t64',
    dnf: 'alsa-lib',
    pacman: 'alsa-lib',
  },
  'libgbm.so.1': { apt: 'libgbm1', dnf: 'mesa-libgbm', pacman: 'mesa' },
};

/** @type {Need} */
const FONT = {
  name: 'a font',
  isMet: () => Boolean(probe(['fc-match'])?.trim()),
  packages: {
    apt: 'fontconfig fonts-dejavu-core',
    dnf: 'fontconfig dejavu-sans-fonts',
    pacman: 'fontconfig ttf-dejavu',
  },
};

/**
 * @param {string} executable An Electron.
 * @returns {Need[]}
 */
export function windowNeeds(executable) {
  if (process.platform !== 'linux') return [];
  const linked = probe(['ldd', executable]) ?? '';
  const libraries = Object.entries(LIBRARIES).map(([name, packages]) => ({
    name,
    packages,
    isMet: () => !linked.includes(`${name} => not found`),
  }));
  return [...libraries, FONT];
}
