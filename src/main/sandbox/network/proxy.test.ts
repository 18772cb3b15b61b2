import { once } from 'node:events';
import { createServer as createHttpServer, type IncomingMessage } from 'node:http';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Contact } from '../../../shared/access';
import { MAX_CONTACTS } from './checkpoint';
import { dial } from './dial';
import { MAX_CONNECTIONS, type ProxyOptions, startProxy } from './proxy';
import { parseHostRule } from './rules';

// Whatever the proxy decides, only this file's own servers are dialled.
vi.mock('./dial', async (importOriginal) => {
  const real = await importOriginal<typeof import('./dial')>();
  return {
    dial: vi.fn<typeof real.dial>(async (addresses, port, signal) => {
      if (!ownPorts.has(port) || !addresses.every((each) => ['127.0.0.1', '::1'].includes(each)))
        throw new Error('kept from dialling');
      return real.dial(addresses, port, signal);
    }),
  };
});
const ownPorts = new Set<number>();
beforeEach(() => void vi.mocked(dial).mockClear());

const ESTABLISHED = 'HTTP/1.1 200 Connection established\r\n\r\n';

async function listen(server: Server): Promise<number> {
  server.on('connection', (socket) => socket.on('error', () => undefined));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  ownPorts.add(port);
  return port;
}

const rawServer = (serve: (socket: Socket) => void) =>
  listen(createServer({ allowHalfOpen: true }, serve));

async function recordingServer() {
  const seen: (Pick<IncomingMessage, 'url' | 'headers'> & { body: string })[] = [];
  const server = createHttpServer(async (request, response) => {
    seen.push({ url: request.url, headers: request.headers, body: await text(request) });
    const headers = ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2', 'Connection', 'X-Hop', 'X-Hop', '1'];
    response.writeHead(201, 'Made', [...headers, 'Content-Length', '5']).end('hello');
  });
  return { port: await listen(server), seen };
}

async function proxyFor(hosts: string[], more: Partial<ProxyOptions> = {}) {
  const contacts: Contact[] = [];
  const proxy = await startProxy({
    rules: hosts.map(parseHostRule),
    resolver: async () => ['127.0.0.1'],
    env: {},
    onContact: (contact) => contacts.push(contact),
    listen: { host: '127.0.0.1', port: 0 },
    ...more,
  });
  onTestFinished(proxy.close);
  const open = (message: string, allowHalfOpen = false): Socket => {
    const socket = connect({ host: '127.0.0.1', port: Number(proxy.port), allowHalfOpen });
    socket.on('error', () => undefined).write(message);
    return socket;
  };
  return { ...proxy, contacts, open, ask: (message: string) => text(open(message)) };
}

const message = (line: string, ...headers: string[]): string =>
  [`${line} HTTP/1.1`, 'Connection: close', ...headers, '', ''].join('\r\n');
const closing = (socket: Socket) => new Promise((resolve) => socket.on('close', resolve));

describe('a plain request', () => {
  it('keeps its path and body, and loses its hop-by-hop and Host headers', async () => {
    const { port, seen } = await recordingServer();
    const { ask, contacts } = await proxyFor(['site.test']);
    const answer = await ask(
      message(
        `PUT http://other.test@Site.test:${port}/a/../%7e?q=1`,
        ...['Host: other.test', 'Proxy-Authorization: secret', 'Connection: X-Hop', 'X-Hop: 1'],
        ...['Upgrade: h2c', 'X-Kept: yes', 'Content-Length: 4'],
      ) + 'body',
    );
    const headers = { connection: 'close', 'x-kept': 'yes', 'content-length': '4' };
    expect(seen).toEqual([
      { url: '/a/../%7e?q=1', headers: { ...headers, host: `site.test:${port}` }, body: 'body' },
    ]);
    expect(answer).toMatch(/^HTTP\/1.1 201 Made\r\nSet-Cookie: a=1\r\nSet-Cookie: b=2.*hello$/s);
    expect(answer).not.toContain('X-Hop');
    expect(contacts).toEqual([{ host: 'site.test', port, allowed: true }]);
  });

  it('cannot carry a request for another site in its body', async () => {
    const { port, seen } = await recordingServer();
    const { ask } = await proxyFor(['site.test']);
    const inner = message('GET /', 'Host: other.test');
    const line = `GET http://site.test:${port}`;
    const chunks = `${inner.length.toString(16)}\r\n${inner}\r\n0\r\n\r\n`;
    await ask(message(line, 'Transfer-Encoding: chunked') + chunks);
    await ask(
      message(line, 'Connection: Content-Length', `Content-Length: ${inner.length}`) + inner,
    );
    expect(seen.map(({ body }) => body)).toEqual([inner, inner]);
  });

  it('is decided anew on a connection that is kept open', async () => {
    const { port, seen } = await recordingServer();
    const { ask } = await proxyFor(['site.test']);
    const first = `POST http://site.test:${port}/ HTTP/1.1\r\n\r\n`;
    const answers = await ask(first + message(`GET http://other.test:${port}/`));
    expect(answers).toMatch(/201 Made.*403 Forbidden/s);
    expect(seen).toMatchObject([{ headers: { 'content-length': '0' } }]);
  });

  it('streams its answer, and breaks it off if the server does', async () => {
    let server: Socket | undefined;
    const port = await rawServer((socket) => {
      server = socket;
      socket.write('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nfirst\r\n');
    });
    const client = (await proxyFor(['site.test'])).open(message(`GET http://site.test:${port}/`));
    let received = '';
    client.on('data', (data) => (received += data));
    await vi.waitUntil(() => received.includes('first'), 30_000);
    server?.destroy();
    await closing(client);
    expect(received).toMatch(/first\r\n$/);
  });

  it.each([
    '',
    'nonsense\r\n\r\n',
    'HTTP/1.1 099 Low\r\n\r\n',
    'HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n',
  ])('gets a 502 when the server says %j', async (reply) => {
    const port = await rawServer((socket) => socket.once('data', () => socket.end(reply)));
    const { ask } = await proxyFor(['site.test']);
    expect(await ask(message(`GET http://site.test:${port}/`))).toMatch(/^HTTP\/1.1 502 Bad/);
  });
});

describe('a tunnel', () => {
  it('passes early bytes, and the answer to a client that has finished sending', async () => {
    const port = await rawServer((socket) => socket.pipe(socket));
    const { open } = await proxyFor([`site.test:${port}`]);
    const client = open(`${message(`CONNECT site.test:${port}`)}early`, true).end(' late');
    expect(await text(client)).toBe(`${ESTABLISHED}early late`);
  });

  it('passes every byte to a server that has finished sending', async () => {
    let size = 0;
    const server = createServer({ allowHalfOpen: true }, (socket) => socket.end());
    const port = await listen(server);
    const client = (await proxyFor(['site.test'])).open(message(`CONNECT site.test:${port}`), true);
    client.resume().end(Buffer.alloc(2 ** 24));
    const [socket] = await once(server, 'connection');
    await once(
      socket.on('data', (data: Buffer) => (size += data.length)),
      'end',
    );
    expect(size).toBe(2 ** 24);
  });

  it("tries a name's next address", async () => {
    const port = await rawServer((socket) => socket.end('second'));
    const { ask } = await proxyFor(['site.test'], { resolver: async () => ['::1', '127.0.0.1'] });
    expect(await ask(message(`CONNECT site.test:${port}`))).toBe(`${ESTABLISHED}second`);
  });
});

describe.each([
  ['CONNECT', (authority: string) => message(`CONNECT ${authority}`)],
  ['GET', (authority: string) => message(`GET http://${authority}/`)],
])('%s', (method, to) => {
  it('is refused with the flag that would allow it, and reported once', async () => {
    const resolver = vi.fn(async () => ['127.0.0.1']);
    const { ask, contacts } = await proxyFor(['site.test:1'], { resolver });
    for (const authority of ['site.test:2', 'SITE.test.:2'])
      expect(await ask(to(authority))).toMatch(/^HTTP\/1.1 403 .*--allow-net site.test:2\n$/s);
    expect(contacts).toEqual([
      { host: 'site.test', port: 2, allowed: false, refusal: 'not granted' },
    ]);
    expect(resolver).not.toHaveBeenCalled();
    expect(dial).not.toHaveBeenCalled();
  });

  it('does not reach loopback under a wildcard, however it is spelled', async () => {
    const { port } = await recordingServer();
    const { ask } = await proxyFor(['*']);
    for (const host of ['site.test', '127.1', '0x7f000001', '[::ffff:127.0.0.1]'])
      expect(await ask(to(`${host}:${port}`))).toMatch(/ 403 .*does not cover a loopback/s);
    expect(dial).not.toHaveBeenCalled();
  });

  it('dials the address that was checked, though the name then points elsewhere', async () => {
    const resolver = vi.fn(async () => ['127.0.0.1']).mockResolvedValueOnce(['11.0.0.1', '::1']);
    await (await proxyFor(['*'], { resolver })).ask(to('site.test:443'));
    expect(dial).toHaveBeenCalledExactlyOnceWith(['11.0.0.1'], 443, expect.anything());
    expect(resolver).toHaveBeenCalledOnce();
  });

  it('says why a granted host cannot be reached', async () => {
    const server = createServer();
    const port = await listen(server);
    const { ask, contacts } = await proxyFor(['127.0.0.1', '*'], { resolver: async () => [] });
    await once(server.close(), 'close');
    expect(await ask(to(`127.0.0.1:${port}`))).toMatch(/ 502 .*nothing listens there/s);
    expect(await ask(to('gone.test:443'))).toMatch(/ 502 .*gone.test:443: no such name/s);
    expect(contacts.map(({ allowed }) => allowed)).toEqual([true, true]);
  });

  it('stops reading from the server while the client does not read', async () => {
    const port = await rawServer((socket) => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.write(Buffer.alloc(2 ** 26));
    });
    (await proxyFor(['site.test'])).open(to(`site.test:${port}`));
    const server: Socket = await vi.waitUntil(
      () => vi.mocked(dial).mock.settledResults[0]?.value,
      30_000,
    );
    await vi.waitUntil(() => server.isPaused() && server.bytesRead > 0, 30_000);
    expect(server.bytesRead).toBeLessThan(2 ** 25);
  });

  it.each(['the client goes', 'the proxy closes'])('ends on both sides when %s', async (event) => {
    const server = createServer();
    const port = await listen(server);
    const { open, close } = await proxyFor(['site.test']);
    const client = open(to(`site.test:${port}`)).resume();
    const [socket] = await once(server, 'connection');
    const closed = Promise.all([closing(client), closing(socket.resume())]);
    if (event === 'the client goes') client.resetAndDestroy();
    else await close();
    await closed;
    expect([client.destroyed, socket.destroyed]).toEqual([true, true]);
  });

  it("goes through the user's proxy: by name if granted so, else by the checked address", async () => {
    const asked: unknown[] = [];
    const upstream = createHttpServer().on('connect', ({ url, headers }, socket) => {
      asked.push([url, headers['proxy-authorization']]);
      if (url === 'denied.test:443') return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      socket.write(ESTABLISHED);
      socket.once('data', () => socket.end('HTTP/1.1 200 OK\r\n\r\nrelayed'));
    });
    const { ask } = await proxyFor(['*', 'named.test', 'denied.test'], {
      env: { HTTPS_PROXY: `http://me:secret@127.0.0.1:${await listen(upstream)}` },
      resolver: async (name) => [name === 'public.test' ? '11.0.0.1' : '10.0.0.1'],
    });
    const visit = (host: string) => ask(to(`${host}:443`) + (method === 'GET' ? '' : 'hello'));
    expect(await visit('named.test')).toContain('relayed');
    expect(await visit('public.test')).toContain('relayed');
    expect(await visit('private.test')).toMatch(/ 403 .*a private address/s);
    expect(await visit('denied.test')).toMatch(/ 502 .*through your proxy .*answered 403/s);
    expect(asked).toEqual(
      ['named.test', '11.0.0.1', 'denied.test'].map((host) => [
        `${host}:443`,
        `Basic ${btoa('me:secret')}`,
      ]),
    );
  });
});

it.each([
  '\x16\x03\x01\x02\x00\r\n\r\n',
  message('GET /', 'Host: site.test'),
  message('GET https://site.test/'),
  message('GET http:///'),
  message('GET http://site.test:99999/'),
  message('GET http://[::1/'),
  message('POST http://site.test/', 'Content-Length: 1', 'Content-Length: 2'),
  message('CONNECT site.test'),
  message('CONNECT :443'),
  message('CONNECT *:443'),
  message('CONNECT other.test@site.test:443'),
])('answers 400 to %j', async (request) => {
  const { ask, contacts } = await proxyFor(['*']);
  expect(await ask(request)).toMatch(/^HTTP\/1.1 400 /);
  expect(contacts).toEqual([]);
});

it('bounds its reports without letting refusals hide a connection', async () => {
  const { port } = await recordingServer();
  const { ask, contacts } = await proxyFor(['site.test']);
  for (let index = 0; index <= MAX_CONTACTS; index++)
    await ask(message(`CONNECT ${index}.test:443`));
  await ask(message(`GET http://site.test:${port}/`));
  expect(contacts).toHaveLength(MAX_CONTACTS + 1);
  expect(contacts.at(-1)).toEqual({ host: 'site.test', port, allowed: true });
});

it('turns clients away beyond its limit', async () => {
  const { open } = await proxyFor([]);
  const held: Socket[] = [];
  while (held.length < MAX_CONNECTIONS) {
    held.push(open('').resume());
    await once(held[held.length - 1], 'connect');
  }
  await closing(open('').resume());
  expect(held.filter((socket) => socket.destroyed)).toEqual([]);
});

it('reports a name that is still being looked up when it closes', async () => {
  const resolver = vi.fn(() => new Promise<string[]>(() => undefined));
  const { open, close, contacts } = await proxyFor(['*'], { resolver });
  open(message('CONNECT slow.test:443'));
  await vi.waitUntil(() => resolver.mock.calls.length > 0, 30_000);
  await close();
  expect(contacts).toEqual([{ host: 'slow.test', port: 443, allowed: true }]);
});
