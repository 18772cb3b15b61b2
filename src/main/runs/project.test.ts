import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../../../testing/files';
import { runToEnd, script } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { findProjectRoot } from '../modules/project-root';

function makeProject() {
  const root = tempFolder();
  writeFiles(root, {
    'nupackage.nuon': '{ package: { name: kit } }',
    'kit/mod.nu': 'export def twice [n: int] { $n * 2 }',
    'data/depth.txt': '21',
    'other/.git/HEAD': '',
  });
  return root;
}

it('finds the nearest manifest, within the repository', () => {
  const root = makeProject();
  expect(findProjectRoot(join(root, 'data/depth.txt'))).toBe(root);
  expect(findProjectRoot(join(root, 'other'))).toBe(join(root, 'other'));
});

it("a project's run works in its folder and has its module", async () => {
  const text = 'use kit; kit twice (open data/depth.txt | into int)';
  expect((await runToEnd(script(text, { project: makeProject() }))).stdout).toBe('42\n');
});

it('it can write there only with a grant', async () => {
  const project = makeProject();
  const { wishes } = await runToEnd(script('"x" | save new.txt', { project }));
  expect(wishes).toContainEqual({ kind: 'write', value: project });
  expect(existsSync(join(project, 'new.txt'))).toBe(false);
  await runToEnd(script('"x" | save new.txt', { project, grants: { write: [project] } }));
  expect(existsSync(join(project, 'new.txt'))).toBe(true);
});

it('it searches for its Nushell once, and keeps it while its code is half typed', async () => {
  await provideShell('0.109.1');
  const project = makeProject();
  const runWith = async (code: string, files = {}) => {
    writeFiles(project, { 'kit/mod.nu': code, ...files });
    const { started, events } = await runToEnd(script('', { project }));
    return [started.nuVersion, events.some(({ type }) => type === 'progress')];
  };
  // This flag was removed in 0.110.
  const old = 'use std/iter\nexport def sum [] { [] | iter scan --noinit 0 { 1 } }';
  expect(await runWith(old)).toEqual(['0.109.1', true]);
  expect(await runWith('export def sum [] { ls --half }')).toEqual(['0.109.1', false]);
  const locked = {
    'nupackage.nuon': '{ package: { name: kit, nu-version: ">=0.109" } }',
    'quiver.lock': '{ version: 2, nu: { version: "0.109.1" }, packages: [] }',
  };
  expect(await runWith('export def sum [] {}', locked)).toEqual(['0.109.1', false]);
});
