import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { ListenOptions } from 'node:net';
import type { Duplex } from 'node:stream';
import { Checkpoint, type CheckpointOptions } from './checkpoint';
import { Clients } from './clients';
import { parseEndpoint } from './endpoint';
import { failRequest, failTunnel, ProxyFailure, unreachable } from './failure';
import { relayRequest, relayTunnel } from './relay';

/** Each takes two of Tidepool's own descriptors, which a run must not be able to use up. */
export const MAX_CONNECTIONS = 256;

const ABSOLUTE_URL = /^http:\/\/(?:[^/?#]*@)?([^/?#]*)\/?([^#]*)/i;

export interface ProxyOptions extends CheckpointOptions {
  listen: ListenOptions;
  /** `user:password`, if clients have to give it. */
  credential?: string;
}

export interface Proxy {
  /** Absent on a Unix socket. */
  port?: number;
  close(): Promise<void>;
}

function authenticate({ headers }: IncomingMessage, credential?: string): void {
  if (credential === undefined) return;
  const encoded = /^basic +(\S+)$/i.exec(headers['proxy-authorization'] ?? '')?.[1] ?? '';
  const [given, expected] = [Buffer.from(encoded, 'base64'), Buffer.from(credential)];
  if (given.length !== expected.length || !timingSafeEqual(given, expected))
    throw new ProxyFailure(407, "Tidepool's proxy needs the password that HTTP_PROXY holds.");
}

function malformed(): never {
  throw new ProxyFailure(400, "Tidepool's proxy takes CONNECT HOST:PORT, or a whole http:// URL.");
}

export async function startProxy(options: ProxyOptions): Promise<Proxy> {
  const checkpoint = new Checkpoint(options);
  const clients = new Clients(MAX_CONNECTIONS);
  /** A client may send requests without waiting for answers, so sockets alone are no bound. */
  let requests = 0;

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    authenticate(request, options.credential);
    if (requests > MAX_CONNECTIONS)
      throw new ProxyFailure(502, `Tidepool's proxy takes ${MAX_CONNECTIONS} requests at a time.`);
    const [, authority = '', rest] = ABSOLUTE_URL.exec(request.url ?? '') ?? malformed();
    const endpoint = parseEndpoint(authority, 80) ?? malformed();
    const server = await checkpoint.connect(endpoint, clients.signalOf(request.socket));
    try {
      await relayRequest(request, response, server, { endpoint, path: `/${rest}` });
    } catch (error) {
      throw unreachable(endpoint, error);
    } finally {
      server.destroy();
    }
  }

  async function tunnel(request: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    authenticate(request, options.credential);
    const endpoint = parseEndpoint(request.url ?? '') ?? malformed();
    const server = await checkpoint.connect(endpoint, clients.signalOf(client));
    clients.pair(client, server);
    relayTunnel(client, server, head);
  }

  // An upload may take as long as the run does.
  const listener = createServer({ requestTimeout: 0, requireHostHeader: false });
  listener.on('connection', (client) => clients.admit(client));
  listener.on('request', (request, response) => {
    requests++;
    void forward(request, response)
      .catch((error) => failRequest(response, error))
      .finally(() => requests--);
  });
  listener.on('connect', (request, client, head) => {
    tunnel(request, client, head).catch((error) => failTunnel(client, error));
  });
  await once(listener.listen(options.listen), 'listening');
  // A connection that could not be accepted is its client's loss alone.
  listener.on('error', () => undefined);

  const address = listener.address();
  return {
    port: typeof address === 'object' ? address?.port : undefined,
    async close() {
      const closed = new Promise((resolve) => listener.close(resolve));
      clients.dropAll();
      await closed;
      checkpoint.reportUndecided();
    },
  };
}
