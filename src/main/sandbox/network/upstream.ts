import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isIP, type Socket } from 'node:net';
import { unescape } from 'node:querystring';
import { connect as connectTls } from 'node:tls';
import { isInRange, isLoopback } from './addresses';
import { addressOf, canonicalHost, type Endpoint, hostOf, splitAuthority } from './endpoint';

/** The proxy that the user's own network requires. */
export interface Upstream extends Endpoint {
  secure: boolean;
  authorization?: string;
}

function setting(env: NodeJS.ProcessEnv, name: string): string {
  return env[name] || env[name.toUpperCase()] || '';
}

/** Whether one entry of NO_PROXY covers the endpoint. A name covers the names below it too. */
function exempts(entry: string, { host, port }: Endpoint): boolean {
  if (entry === '*') return true;
  const address = addressOf(host);
  if (entry.includes('/')) return address !== undefined && isInRange(address, entry);
  const parts = splitAuthority(hostOf(entry));
  const name = canonicalHost(parts.host.replace(/^\*?\./, ''));
  if (!name || (parts.port && Number(parts.port) !== port)) return false;
  return host === name || host.endsWith(`.${name}`);
}

/** Throws on a setting that it cannot follow, since going around a proxy is not what was asked. */
export function upstreamFor(endpoint: Endpoint, env: NodeJS.ProcessEnv): Upstream | undefined {
  const variable = endpoint.port === 80 ? 'http_proxy' : 'https_proxy';
  const value = setting(env, variable);
  const exemptions = ['localhost', ...setting(env, 'no_proxy').split(/[\s,]+/)];
  const address = addressOf(endpoint.host);
  if (!value || (address && isLoopback(address))) return undefined;
  if (exemptions.some((entry) => exempts(entry, endpoint))) return undefined;

  const text = value.includes('://') ? value : `http://${value}`;
  if (!/^https?:/i.test(text) || !URL.canParse(text))
    throw new Error(`your ${variable.toUpperCase()} is not an http:// or https:// address`);
  const { protocol, hostname, port, username, password } = new URL(text);
  const secure = protocol === 'https:';
  const credential = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  return {
    host: hostname,
    port: Number(port || (secure ? 443 : 80)),
    secure,
    ...(username && { authorization: `Basic ${credential}` }),
  };
}

/** Asks the upstream proxy at the other end of `socket` for a tunnel to `authority`. */
export async function tunnelThrough(
  socket: Socket,
  upstream: Upstream,
  authority: string,
  signal: AbortSignal,
): Promise<Socket> {
  const host = addressOf(upstream.host) ?? upstream.host;
  const channel = upstream.secure
    ? connectTls({ socket, host, servername: isIP(host) ? undefined : host })
    : socket;
  channel.on('error', () => socket.destroy());
  const { authorization } = upstream;
  const asking = request({
    method: 'CONNECT',
    path: authority,
    headers: { Host: authority, ...(authorization && { 'Proxy-Authorization': authorization }) },
    createConnection: () => channel,
  });
  asking.on('error', () => socket.destroy()).end();
  const [answer, , head] = (await once(asking, 'connect', { signal })) as [
    IncomingMessage,
    Socket,
    Buffer,
  ];
  if (answer.statusCode !== 200) {
    socket.destroy();
    throw new Error(`it answered ${answer.statusCode} ${answer.statusMessage}`);
  }
  channel.unshift(head);
  return channel;
}
