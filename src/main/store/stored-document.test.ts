import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { tempFolder, writeFiles } from '../../../testing/files';
import { dataPath } from './folders';
import { ownerPrefix } from './scratch';
import { onDamagedFile, StoredDocument } from './stored-document';

const list = new StoredDocument<string[]>({
  file: 'list.json',
  version: 2,
  schema: z.array(z.string()),
  initial: () => [],
  migrations: { 1: (older) => z.string().parse(older).split(',') },
});

const add = (item: string) => list.update((items) => [...items, item]);
const store = (text: string) => writeFiles(dataPath(), { 'list.json': text });
const contents = () => readdirSync(dataPath()).map((name) => readFileSync(dataPath(name), 'utf8'));

beforeEach(() => void vi.stubEnv('TIDEPOOL_HOME', tempFolder()));

it('starts from the initial value, and keeps each change', () => {
  expect(list.read()).toEqual([]);
  add('a');
  expect([add('b'), list.read()]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
  expect(readdirSync(dataPath())).toEqual(['list.json']);
});

it('migrates an older file', () => {
  store('\uFEFF{"version": 1, "value": "a,b"}');
  expect(add('c')).toEqual(['a', 'b', 'c']);
});

it.each([
  '',
  '{"version": 2, "val',
  'null',
  '{"version": 2, "value": [1]}',
  '{"version": 0, "value": []}',
])('sets the damaged file %j aside, and tells even a late listener', (text) => {
  store(text);
  expect(list.read()).toEqual([]);
  const listener = vi.fn();
  onTestFinished(onDamagedFile(listener));
  expect(listener).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('list.json.damaged-'));
  expect(contents()).toEqual([text]);
});

it("never overwrites a newer Tidepool's file", () => {
  store('{"version": 3}');
  expect(list.read()).toEqual([]);
  expect(() => add('a')).toThrow('newer Tidepool');
  expect(contents()).toEqual(['{"version": 3}']);
});

it('writes nothing that it could not read back', () => {
  add('a');
  expect(() => list.update(() => [1] as never)).toThrow();
  expect(add('b')).toEqual(['a', 'b']);
});

it('takes over the lock of a process that died', () => {
  const owner = ownerPrefix().replace(/^\d+/, String(spawnSync('git', ['--version']).pid));
  writeFiles(dataPath('list.json.lock'), { [owner]: '' });
  expect(add('a')).toEqual(['a']);
});

describe('from other processes', () => {
  const run = promisify(execFile);
  const folder = tempFolder({
    'append.cjs': `
      const { StoredDocument } = require('./stored-document.cjs');
      const list = new StoredDocument({ file: 'list.json', version: 2, schema: { parse: (value) => value }, initial: () => [] });
      for (const item of process.argv.slice(2)) list.update((items) => [...items, item]);`,
  });
  const append = join(folder, 'append.cjs');

  beforeAll(async () => {
    const output = { format: 'cjs', entryFileNames: '[name].cjs' } as const;
    await build({
      configFile: false,
      logLevel: 'silent',
      build: {
        ssr: join(__dirname, 'stored-document.ts'),
        outDir: folder,
        emptyOutDir: false,
        rolldownOptions: { output },
      },
    });
  });

  it('loses no change when several update at once', async () => {
    const batches = ['a', 'b', 'c', 'd'].map((name) =>
      Array.from({ length: 25 }, (_, index) => name + index),
    );
    await Promise.all(batches.map((items) => run(process.execPath, [append, ...items])));
    expect(list.read().sort()).toEqual(batches.flat().sort());
  });

  it('keeps the old file when there is no room for the new one', async () => {
    add('a');
    const before = contents();
    const limited = [
      '-c',
      'ulimit -f 1 && exec "$@"',
      'sh',
      process.execPath,
      append,
      'b'.repeat(5000),
    ];
    await expect(run('sh', limited)).rejects.toThrow('EFBIG');
    expect(contents()).toEqual(before);
  });
});
