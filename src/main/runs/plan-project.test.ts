import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';
import { DEFAULT_NU_VERSION } from '../shells/default-version';
import { planJob } from './plan';

it("fits the Nushell to a script's own modules in a project, and keeps that apart from the project's own", async () => {
  await provideShell('0.109.1');
  const folder = tempFolder({
    'kit/nupackage.nuon': '{ package: { name: kit } }',
    'kit/kit/mod.nu': 'export def twice [] { $in * 2 }',
    // This flag was removed in 0.110.
    'old/mod.nu': 'use std/iter\nexport def sum [] { [] | iter scan --noinit 0 { 1 } }',
  });
  const versionWith = async (modules: { source: string }[]) => {
    const target = { kind: 'script' as const, text: '', args: [], modules };
    const { shell } = await planJob(
      { target, project: join(folder, 'kit') },
      { freshness: 'offline' },
    );
    return shell.version;
  };
  expect(await versionWith([{ source: join(folder, 'old') }])).toBe('0.109.1');
  expect(await versionWith([])).toBe(DEFAULT_NU_VERSION);
});
