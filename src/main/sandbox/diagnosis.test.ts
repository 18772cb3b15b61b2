import { expect, it } from 'vitest';
import { diagnoseBubblewrap, diagnoseMissing } from './diagnosis';

it.each([
  [{ 'kernel.apparmor_restrict_unprivileged_userns': '1' }, 'apparmor_parser'],
  [{ 'kernel.unprivileged_userns_clone': '0' }, 'sysctl kernel.unprivileged_userns_clone=1'],
  [{ 'user.max_user_namespaces': '0' }, 'sysctl user.max_user_namespaces='],
  [{}, 'container'],
])('finds the remedy for %j', (settings, remedy) => {
  expect(diagnoseBubblewrap('no permission', (name) => settings[name])).toEqual({
    reason: expect.stringContaining('no permission'),
    remedy: expect.stringContaining(remedy),
  });
});

it('points Windows users to WSL', () => {
  expect(diagnoseMissing('win32').remedy).toContain('WSL');
});
