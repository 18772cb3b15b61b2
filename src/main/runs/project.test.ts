import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../../../testing/files';
import { runToEnd, script } from '../../../testing/runs';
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
