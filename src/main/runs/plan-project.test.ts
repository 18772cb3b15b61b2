import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';
import { resolveModules } from '../modules/resolve';
import { DEFAULT_NU_VERSION } from '../shells/default-version';
import { resolveProject } from './plan-project';

it("fits the Nushell to the modules beside a project, and keeps that apart from the project's own", async () => {
  await provideShell('0.109.1');
  const folder = tempFolder({
    'kit/nupackage.nuon': '{ package: { name: kit } }',
    'kit/kit/mod.nu': 'export def twice [] { $in * 2 }',
    // This flag was removed in 0.110.
    'old/mod.nu': 'use std/iter\nexport def sum [] { [] | iter scan --noinit 0 { 1 } }',
  });
  const [project, offline] = [join(folder, 'kit'), { freshness: 'offline' } as const];
  const beside = await resolveModules({ addresses: [{ source: join(folder, 'old') }] }, offline);
  expect((await resolveProject({ project, beside }, offline)).shell.version).toBe('0.109.1');
  expect((await resolveProject({ project }, offline)).shell.version).toBe(DEFAULT_NU_VERSION);
});
