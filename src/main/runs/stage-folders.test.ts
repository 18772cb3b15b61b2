import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../../../testing/files';
import { runToEnd, script } from '../../../testing/runs';
import { dataPath } from '../store/folders';

const WALK = "print (ls | where type == file | length) (glob '**/*.nu' | length)";

it('a granted current folder can be walked, and leaves no trace in a kept one', async () => {
  const base = tempFolder({ 'a.nu': '', 'lib/b.nu': '', 'out/old': '' });
  symlinkSync(tempFolder({ secret: 'x' }), join(base, 'link'));
  const grants = { read: [base], write: [join(base, 'out')] };
  const text = `${WALK} ('link/secret' | path exists); 'x' | save new; 'y' | save out/new`;
  const kept = tempFolder();
  const io = { relativeTo: base, workingFolder: { path: kept } };
  expect((await runToEnd(script(text, { grants }), io)).stdout).toBe('1\n2\nfalse\n');
  expect(readdirSync(kept)).toEqual(['new']);
  expect(readFileSync(join(base, 'out/new'), 'utf8')).toBe('y');

  const waiting = script("sleep 100ms; 'x' | save new", { grants });
  const { leftFiles } = await runToEnd(waiting, { relativeTo: base, listsLeftFiles: true });
  expect(leftFiles).not.toContain('a.nu');
});

it('one with many entries is worked in, read-only', async () => {
  const base = tempFolder(
    Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`${at}.nu`, ''])),
  );
  const request = script(`${WALK}; 'x' | save new`, { grants: { read: [base] } });
  expect(await runToEnd(request, { relativeTo: base })).toMatchObject({
    stdout: '600\n600\n',
    exitCode: 1,
  });
});

it('can still write beside a few hundred granted entries', async () => {
  const base = tempFolder(
    Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`${at}.nu`, ''])),
  );
  const request = script(`${WALK}; 'x' | save new`, { grants: { read: [base] } });
  expect(await runToEnd(request, { relativeTo: base })).toMatchObject({
    stdout: '200\n200\n',
    exitCode: 0,
  });
});

it('shows nothing by a relative path that the grants hide', async () => {
  const exists = async (path: string, granted: string, relativeTo = granted) => {
    const request = script(`'${path}' | path exists`, { grants: { read: [granted] } });
    return (await runToEnd(request, { relativeTo })).stdout;
  };
  writeFiles(dataPath(), { secret: '' });
  expect(await exists('data/secret', dataPath('..'))).toBe('false\n');

  const granted = tempFolder();
  symlinkSync(tempFolder({ secret: '' }), join(granted, 'link'));
  expect(await exists('secret', granted, join(granted, 'link'))).toBe('false\n');
});
