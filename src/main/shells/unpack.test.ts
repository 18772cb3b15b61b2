import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { tempFolder } from '../../../testing/files';
import { tarball } from '../../../testing/release-servers';
import { assetNames, EXECUTABLE_NAME } from './platform';
import type { Release } from './source';
import { unpackShell } from './unpack';

async function unpack(format: Release['format'], archive: Buffer): Promise<string> {
  const folder = tempFolder({ archive });
  await unpackShell({ version: '0.100.0', format }, join(folder, 'archive'), join(folder, 'out'));
  return join(folder, 'out');
}

test('a zip, as Windows builds come in, gives nu and its plugins', async () => {
  expect(assetNames('0.100.0', 'windows-x64')).toEqual(['nu-0.100.0-x86_64-pc-windows-msvc.zip']);
  const zip = new ZipFile();
  for (const name of [EXECUTABLE_NAME, 'nu_plugin_query.exe', 'README.txt']) {
    zip.addBuffer(Buffer.from(name), name);
  }
  zip.end();
  const folder = await unpack('zip', await buffer(zip.outputStream));
  expect(readdirSync(folder).sort()).toEqual([EXECUTABLE_NAME, 'nu_plugin_query.exe']);
  expect(readFileSync(join(folder, EXECUTABLE_NAME), 'utf8')).toBe(EXECUTABLE_NAME);
});

test.each(['zip', 'tar.gz'] as const)('a %s that is no archive is refused', (format) =>
  expect(unpack(format, Buffer.alloc(2048, 'x'))).rejects.toThrow('cannot be unpacked'),
);

test('an archive without nu is refused', () =>
  expect(unpack('tar.gz', tarball({ 'package/LICENSE': '' }))).rejects.toThrow('holds no nu'));
