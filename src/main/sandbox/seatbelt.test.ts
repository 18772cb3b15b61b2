import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { seatbelt } from './seatbelt';

it('denies by default, and allows each mount by its real path without writing that into a rule', () => {
  const folder = tempFolder({ 'a") (allow default) ("/script.nu': '' });
  const script = join(folder, 'a") (allow default) ("/script.nu');
  const link = join(tempFolder(), 'link');
  symlinkSync(folder, link);
  const mounts = [
    { kind: 'bind', source: link, target: link, writable: true },
    { kind: 'bind', source: script, target: script, writable: false },
  ];
  const [program, , profile, ...rest] = seatbelt.wrap({ mounts, workingFolder: link }, [
    'nu',
    script,
  ]);

  expect(program).toBe('/usr/bin/sandbox-exec');
  expect(rest).toEqual([`-DPATH_0=${folder}`, `-DPATH_1=${script}`, '--', 'nu', script]);
  expect(profile).toContain('(deny default)');
  expect(profile).toMatch(
    /\(allow file-write\* \(subpath \(param "PATH_0"\)\)\).*\(deny file-write\* \(subpath \(param "PATH_1"\)\)\)/s,
  );
  expect(profile).not.toMatch(/allow (default|network)/);
});
