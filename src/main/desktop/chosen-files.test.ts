import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../../../testing/files';
import { ChosenFiles } from './chosen-files';

test('choosing a file opens that file and not its neighbour', async () => {
  const folder = tempFolder({ 'a.nu': '1', 'b.nu': '2' });
  const files = new ChosenFiles();
  await files.open(join(folder, 'a.nu'));

  files.write(join(folder, 'a.nu'), '3');
  expect(files.read(join(folder, 'a.nu')).text).toBe('3');
  expect(() => files.read(join(folder, 'b.nu'))).toThrow('not a file that you opened');
  expect(() => files.write(`${folder}/a.nu/../b.nu`, '')).toThrow('not a file that you opened');
  expect(readFileSync(join(folder, 'b.nu'), 'utf8')).toBe('2');
});

test('choosing a folder lists its scripts, and no link, hidden folder or other file', async () => {
  const folder = tempFolder({ 'z.nu': '', 'lib/a.nu': '', '.git/hook.nu': '', 'notes.txt': '' });
  symlinkSync(join(tempFolder({ 'far.nu': '' }), 'far.nu'), join(folder, 'link.nu'));
  const files = new ChosenFiles();

  expect(await files.open(folder)).toMatchObject({
    folder: { scripts: [{ name: 'z.nu' }, { name: 'lib/a.nu' }], truncated: false },
  });
  expect(files.read(join(folder, 'lib/a.nu')).name).toBe('a.nu');
  for (const name of ['link.nu', '.git/hook.nu', 'never-there.nu']) {
    expect(() => files.read(join(folder, name))).toThrow('not a file that you opened');
  }
});

test("a folder's whole project can be opened, as long as its files stay inside", async () => {
  const root = tempFolder({ 'nupm.nuon': '{}', 'lib/a.nu': '' });
  const files = new ChosenFiles();
  await files.open(join(root, 'lib'));
  const notes = join(root, 'docs/notes.txt');
  writeFiles(root, { 'docs/notes.txt': 'later' });
  expect(files.read(notes).text).toBe('later');

  rmSync(join(root, 'docs'), { recursive: true });
  files.write(notes, 'again');
  rmSync(join(root, 'docs'), { recursive: true });
  symlinkSync(tempFolder(), join(root, 'docs'));
  expect(() => files.write(notes, 'out')).toThrow('not a file that you opened');
});

test.each([
  ['UTF-8 with a BOM', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])('saving keeps %s', async (_, encode) => {
  const path = join(tempFolder({ 'a.nu': encode('# café\r\n') }), 'a.nu');
  const files = new ChosenFiles();
  await files.open(path);
  expect(files.differsOnDisk(path, '# café\r\n')).toBe(false);
  files.write(path, '# thé\r\n');
  expect(readFileSync(path)).toEqual(encode('# thé\r\n'));
  expect(files.differsOnDisk(path, '# café\r\n')).toBe(true);
});

test('a file that cannot be opened is reported, not thrown', async () => {
  expect(await new ChosenFiles().open(join(tempFolder(), 'missing.nu'))).toMatchObject({
    kind: 'failed',
    error: { code: 'bad-file' },
  });
});

test('a named pipe is refused, not waited on', async () => {
  const pipe = join(tempFolder(), 'a.nu');
  execFileSync('mkfifo', [pipe]);
  expect(await new ChosenFiles().open(pipe)).toMatchObject({
    error: { message: expect.stringContaining('a pipe or a device') },
  });
});
