import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../../../testing/files';
import { imitationNu } from '../../../testing/release-servers';
import { failureOf, useShellSources } from '../../../testing/shell-sources';
import { dataPath } from '../store/folders';
import { addCustomShell, customShells } from './custom';
import { installShell, removeShell } from './install';
import { resolveShell } from './resolve';

const sources = useShellSources();

function program(text: string, mode = 0o755): string {
  const path = join(tempFolder({ 'my nu': text }), 'my nu');
  chmodSync(path, mode);
  return path;
}

test('an added nu is selected by its path, and removing it keeps the file', async () => {
  const path = program(imitationNu('0.120.0-nightly.3'));
  const shell = await addCustomShell(path);
  await addCustomShell(path);
  expect(shell).toEqual({
    id: path,
    version: '0.120.0-nightly.3',
    executable: path,
    origin: 'custom',
  });
  expect(customShells()).toEqual([shell]);
  expect(await resolveShell(path)).toEqual(shell);
  await removeShell(path);
  expect(customShells()).toEqual([]);
  expect(existsSync(path)).toBe(true);
});

test('it meets a requirement only where no official build does', async () => {
  await addCustomShell(program(imitationNu('0.100.0')));
  expect((await resolveShell('0.100')).origin).toBe('custom');
  sources.npm.publish('0.100.0');
  await installShell('0.100.0');
  expect((await resolveShell('0.100')).origin).toBe('downloaded');
});

test('a path that was never added is not run', async () => {
  const path = program('#!/bin/sh\ntouch "$0.ran"\n');
  expect((await failureOf(resolveShell(path))).message).toContain('has not been added');
  expect(existsSync(`${path}.ran`)).toBe(false);
});

test('an upgrade in place is noticed, and so is a deletion', async () => {
  const { id } = await addCustomShell(program(imitationNu('0.99.0')));
  writeFileSync(id, imitationNu('0.100.0'));
  expect((await resolveShell(id)).version).toBe('0.100.0');
  rmSync(id);
  expect(customShells()).toEqual([]);
  await expect(resolveShell(id)).rejects.toThrow('does not exist');
  await removeShell(id);
});

test.each([
  ['is not a file', () => tempFolder()],
  ['is not executable', () => program(imitationNu('0.100.0'), 0o644)],
  ['printed something else', () => program('#!/bin/sh\necho GNU bash 5.2.15\n')],
  ['`--version` failed', () => program('#!/bin/sh\nexit 1\n')],
])('a path is refused: %s', async (why, path) => {
  await expect(addCustomShell(path())).rejects.toThrow(why);
  expect(customShells()).toEqual([]);
});

test.each(['{"version": 1, "shel', 'null', '{"version": 1, "shells": [{"path": 1}]}'])(
  'the damaged list %s is set aside',
  async (text) => {
    writeFiles(dataPath(), { 'custom-shells.json': text });
    expect(customShells()).toEqual([]);
    await addCustomShell(program(imitationNu('0.100.0')));
    const aside = readdirSync(dataPath()).filter((name) => name.includes('damaged'));
    expect(aside.map((name) => readFileSync(dataPath(name), 'utf8'))).toEqual([text]);
    expect(customShells()).toHaveLength(1);
  },
);

test("a newer Tidepool's list is left as it is", async () => {
  writeFiles(dataPath(), { 'custom-shells.json': '{"version": 2}' });
  await expect(addCustomShell(program(imitationNu('0.100.0')))).rejects.toThrow('newer Tidepool');
  expect(readFileSync(dataPath('custom-shells.json'), 'utf8')).toBe('{"version": 2}');
});
