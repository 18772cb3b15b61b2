import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { programsFolder } from '../../testing/bare-checkout';
import { tempFolder } from '../../testing/files';
import { windowNeeds } from './system-needs.mjs';
import { requireSystemPackages } from './system-packages.mjs';

const ENV = 'exec /usr/bin/env "$@"';

/** Asks for Electron's libraries on a system that lacks GTK and has only these programs. */
function requireGtk(uid: number, programs: Record<string, string>) {
  const system = { ldd: 'echo "libgtk-3.so.0 => not found"', 'fc-match': 'echo a.ttf', env: ENV };
  vi.stubEnv('PATH', programsFolder({ ...system, ...programs }));
  vi.spyOn(process, 'getuid').mockReturnValue(uid);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  requireSystemPackages(windowNeeds('electron'));
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  [
    /sudo apt-get update && sudo apt-get install .* libgtk-3-0$/,
    { 'apt-get': '', 'dpkg-query': 'echo libssl3' },
  ],
  [/sudo apt-get install .* libgtk-3-0t64$/, { 'apt-get': '', 'dpkg-query': 'echo libssl3t64' }],
  [/sudo dnf install -y gtk3$/, { dnf: '' }],
  [/sudo pacman -S .* gtk3$/, { pacman: '' }],
  [/lacks libgtk-3.so.0.*its package manager/s, {}],
])('a user whose sudo wants a password is told %s', (advice, programs) => {
  expect(() => requireGtk(1000, { sudo: 'exit 1', ...programs })).toThrow(advice);
});

test.each([
  ['root', 0, 'exit 1'],
  ['a user with password-less sudo', 1000, 'shift; [ "$1" = true ] || exec "$@"'],
])('%s gets the missing packages installed', (_, uid, sudo) => {
  const log = join(tempFolder(), 'log');
  requireGtk(uid, { sudo, 'apt-get': `echo "$@" >> '${log}'` });
  expect(readFileSync(log, 'utf8')).toBe('update\ninstall -y --no-install-recommends libgtk-3-0\n');
});

test('a failed install names the command too', () => {
  expect(() => requireGtk(0, { dnf: 'exit 1' })).toThrow(/run:\s+dnf install -y gtk3$/);
});
