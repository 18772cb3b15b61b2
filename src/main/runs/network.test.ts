import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { type LoopbackServer, startServer } from '../../../testing/release-servers';
import { leftoverScratch, runToEnd, script, TERMINAL, WatchedRun } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import type { RunEvent } from '../../shared/run-events';

const VERSIONS = ['0.91.0', '0.109.1', '0.115.1'];
const LATEST = '0.115.1';

let granted: LoopbackServer;
let other: LoopbackServer;

beforeAll(async () => {
  for (const version of VERSIONS) await provideShell(version);
  [granted, other] = await Promise.all([startServer(), startServer()]);
  granted.routes.set('/hello', (_, response) => response.end('hello'));
  granted.routes.set('/echo', (request, response) => request.pipe(response));
  granted.routes.set('/away', (_, response) =>
    response.writeHead(302, { location: other.url }).end(),
  );
});
afterAll(() => Promise.all([granted.close(), other.close()]));

const portOf = ({ url }: LoopbackServer): number => Number(new URL(url).port);
const contactsIn = (events: RunEvent[]) => events.filter((event) => event.type === 'contact');

function online(text: string, nuVersion = LATEST, net = [new URL(granted.url).host]) {
  return script(text, { nuVersion, grants: { net } });
}

describe.each(VERSIONS)('on %s', (version) => {
  it('reaches a granted server, and lists it once', async () => {
    const text = `print (http get ${granted.url}/hello); http post ${granted.url}/echo again`;
    const run = await runToEnd(online(text, version));
    expect(run).toMatchObject({ exitCode: 0, stdout: 'hello\nagain', stderr: '' });
    expect(contactsIn(run.events)).toMatchObject([
      { host: '127.0.0.1', port: portOf(granted), allowed: true },
    ]);
  });

  it('refuses another name and another port, and offers those grants', async () => {
    const refused = [`localhost:${portOf(granted)}`, `127.0.0.1:${portOf(other)}`];
    const text = `try { http get http://${refused[0]}/hello }; http get http://${refused[1]}`;
    const run = await runToEnd(online(text, version));
    expect(run).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('403'),
      wishes: refused.map((value) => ({ kind: 'net', value })),
    });
    expect(contactsIn(run.events)).toMatchObject([{ allowed: false }, { allowed: false }]);
    expect(other.requests).toEqual([]);
  });

  it('has no route but the proxy', async () => {
    const text = `^env -i $nu.current-exe -n -c 'http get ${granted.url}/hello'`;
    const run = await runToEnd(online(text, version));
    expect(run).toMatchObject({ exitCode: 1, stdout: '' });
    expect(run.stderr).toMatch(/refused|Cannot make request/i);
    expect(contactsIn(run.events)).toEqual([]);
  });
});

it('carries TLS', async () => {
  const file = join(tempFolder(), 'server.pem');
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost';
  execFileSync('openssl', [...request.split(' '), '-keyout', file, '-out', file], {
    stdio: 'pipe',
  });
  const pem = readFileSync(file);
  const server = createServer({ key: pem, cert: pem }, (_, response) => response.end('private'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const host = `localhost:${(server.address() as AddressInfo).port}`;
  const run = await runToEnd(online(`http get --insecure https://${host}`, LATEST, [host]));
  expect(run).toMatchObject({ exitCode: 0, stdout: 'private' });
});

it('does not follow a redirect to a host that is not granted', async () => {
  const run = await runToEnd(online(`http get ${granted.url}/away`));
  expect(run.exitCode).toBe(1);
  expect(contactsIn(run.events).map(({ allowed }) => allowed)).toEqual([true, false]);
  expect(other.requests).toEqual([]);
});

it('keeps loopback from a wildcard', async () => {
  const run = await runToEnd(online(`http get http://localhost:${portOf(other)}`, LATEST, ['*']));
  expect(contactsIn(run.events)).toMatchObject([
    { allowed: false, refusal: 'a wildcard does not cover a loopback address' },
  ]);
  expect(other.requests).toEqual([]);
});

it('serves the programs that a script starts', async () => {
  const run = await runToEnd(online(`^git ls-remote ${granted.url}/repository`));
  expect(run.stderr).toContain('not found');
  expect(granted.requests.at(-1)?.url).toContain('/repository/info/refs');
});

it("keeps the run's input, variables and exit code, and leaves nothing behind", async () => {
  const text =
    'def main [] { print $in; print ($env | columns | where $it =~ "^(ELECTRON|LD_|said)" | length); exit 7 }';
  const run = await runToEnd(online(text), { input: 'input' });
  expect(run).toMatchObject({ exitCode: 7, stdout: 'input\n0\n', stderr: '' });
  expect(leftoverScratch()).toEqual([]);
});

it('keeps its network after Ctrl-C', async () => {
  const text = `^sh -c 'trap "" INT; echo ready; read line; nu -n -c "http get ${granted.url}/hello"'`;
  const watched = new WatchedRun(online(text), TERMINAL);
  await vi.waitUntil(() => watched.text().includes('ready'), 30_000);
  watched.run.write('\x03');
  await vi.waitUntil(() => watched.text().includes('^C'), 30_000);
  watched.run.write('\r');
  expect((await watched.finish()).terminal).toContain('hello');
});

it('is stopped by Ctrl-C', async () => {
  const watched = new WatchedRun(online('print ready; sleep 10min'), TERMINAL);
  await vi.waitUntil(() => watched.text().includes('ready'), 30_000);
  watched.run.write('\x03');
  expect(await watched.finish()).toMatchObject({ outcome: 'stopped', exitCode: 130 });
});
