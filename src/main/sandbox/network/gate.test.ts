import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { tempFolder } from '../../../../testing/files';
import { openGate } from './gate';

it('serves its loopback port only to those who have the password', async () => {
  const onContact = vi.fn();
  const gate = await openGate({ hosts: [], scratch: tempFolder(), remapsPaths: false, onContact });
  const { hostname, port, username, password } = new URL(gate.variables.HTTPS_PROXY);
  const statusWith = async (credential: string) => {
    const headers = credential ? { 'Proxy-Authorization': `basic ${btoa(credential)}` } : {};
    const request = get({ hostname, port, path: 'http://site.test/', headers, agent: false });
    return (await once(request, 'response'))[0].resume().statusCode;
  };
  expect([hostname, Number(port)]).toEqual(['127.0.0.1', gate.port]);
  expect(await statusWith('')).toBe(407);
  expect(await statusWith(`${username}:${'0'.repeat(password.length)}`)).toBe(407);
  expect(onContact).not.toHaveBeenCalled();
  expect(await statusWith(`${username}:${password}`)).toBe(403);
  await gate.close();
});

it('listens in a folder whose path is too long for a socket, and leaves nothing there', async () => {
  const scratch = join(tempFolder(), 'long'.repeat(40));
  mkdirSync(scratch);
  const gate = await openGate({ hosts: [], scratch, remapsPaths: true, onContact: vi.fn() });
  expect(gate.mounts.filter(({ source, writable }) => writable || !existsSync(source))).toEqual([]);
  expect(readdirSync(scratch)).toEqual(['proxy.sock']);
  await gate.close();
  expect(readdirSync(scratch)).toEqual([]);
});
