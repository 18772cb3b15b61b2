import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { CLI, tidepool } from '../../../testing/cli';
import { tempFolder, writeFiles } from '../../../testing/files';
import { Repository } from '../../../testing/git-server';

const TIDES = 'export def depth [] { 42 }';
const REPORT = 'use tides\nuse harbour\ntides depth\nharbour hello\n';

let cwd: string;
beforeAll(async () => {
  const folder = tempFolder({ 'port/bin/.keep': '' });
  cwd = join(folder, 'port');
  new Repository(join(folder, 'tides'), '').commit({ 'tides/mod.nu': TIDES }, 'v1');
  for (const args of [
    ['init', '--name', 'harbour'],
    ['add', '../tides@v1'],
  ]) {
    const { exitCode, stderr } = await tidepool(args, { cwd });
    expect(exitCode, stderr).toBe(0);
  }
  writeFiles(cwd, { 'bin/report.nu': REPORT });
});

it('lists and runs a project from a folder inside it', async () => {
  const inside = { cwd: join(cwd, 'bin') };
  expect(JSON.parse((await tidepool(['list', '--json'], inside)).stdout)).toMatchObject({
    name: 'harbour',
    lock: 'current',
    dependencies: [{ name: 'tides', git: '../tides', tag: 'v1' }],
  });
  expect((await tidepool(['run', '--project', 'report.nu'], inside)).stdout).toBe(
    'Hello, world!\n',
  );
  expect(await tidepool(['remove', 'tide'], inside)).toMatchObject({
    exitCode: 125,
    stdout: '',
    stderr: expect.stringContaining('It has tides.'),
  });
});

it('serves its language server, with paths that an editor can open', async () => {
  const link = join(tempFolder(), 'my link');
  symlinkSync(cwd, link);
  const child = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { cwd: link });
  const exited = once(child, 'exit');
  const editor = createMessageConnection(child.stdout, child.stdin);
  const published = new Promise((resolve) =>
    editor.onNotification('textDocument/publishDiagnostics', resolve),
  );
  editor.listen();
  await editor.sendRequest('initialize', { processId: null, capabilities: {} });
  await editor.sendNotification('initialized', {});
  const uri = pathToFileURL(join(link, 'bin/report.nu')).href;
  await editor.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'nushell', version: 1, text: REPORT },
  });
  expect(await published).toMatchObject({ uri, diagnostics: [] });

  async function definitionOn(line: number): Promise<string> {
    const position = { line, character: 9 };
    const found = await editor.sendRequest<{ uri: string }>('textDocument/definition', {
      textDocument: { uri },
      position,
    });
    return fileURLToPath(found.uri);
  }
  expect(readFileSync(await definitionOn(2), 'utf8')).toBe(TIDES);
  expect(await definitionOn(3)).toBe(join(cwd, 'harbour/mod.nu'));

  await editor.sendRequest('shutdown');
  await editor.sendNotification('exit');
  expect(await exited).toEqual([0, null]);
  editor.dispose();
});
