import { type IncomingMessage, request as send, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';
import { type Endpoint, formatEndpoint } from './endpoint';

const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

/** Names and values in turn, as `rawHeaders` has them, which keeps their case and order. */
function endToEndHeaders({ headers, rawHeaders }: IncomingMessage, ...others: string[]): string[] {
  const listed = (headers.connection ?? '').split(',').map((name) => name.trim().toLowerCase());
  // A body that lost its length would be read as the next request.
  const dropped = [...HOP_BY_HOP, ...others, ...listed.filter((name) => name !== 'content-length')];
  return rawHeaders.filter(
    (_, index) => !dropped.includes(rawHeaders[index - (index % 2)]?.toLowerCase() ?? ''),
  );
}

function framingHeaders({ headers, method }: IncomingMessage): string[] {
  if (headers['transfer-encoding']) return ['Transfer-Encoding', headers['transfer-encoding']];
  // Node would send an empty body in chunks, which many servers refuse.
  const lacksLength = !headers['content-length'] && method !== 'GET' && method !== 'HEAD';
  return lacksLength ? ['Content-Length', '0'] : [];
}

/** Passes one request to a connected server, and settles once its answer has been passed back. */
export async function relayRequest(
  request: IncomingMessage,
  response: ServerResponse,
  server: Socket,
  { endpoint, path }: { endpoint: Endpoint; path: string },
): Promise<void> {
  const headers = [
    // The client's own Host header could choose another site on the same server.
    ...['Host', endpoint.port === 80 ? endpoint.host : formatEndpoint(endpoint)],
    ...endToEndHeaders(request, 'host', 'expect'),
    ...framingHeaders(request),
    ...['Connection', 'close'],
  ];
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { method: request.method, path, headers, createConnection: () => server };
    const outgoing = send(options, resolve).on('error', reject);
    outgoing.on('close', () => reject(new Error('it gave no answer')));
    request.pipe(outgoing);
  });
  response.writeHead(answer.statusCode ?? 502, answer.statusMessage, endToEndHeaders(answer));
  response.flushHeaders();
  await new Promise<void>((resolve, reject) =>
    pipeline(answer, response, (error) => (error ? reject(error) : resolve())),
  );
}

/** Either side may stop sending and go on listening. A failure of one ends the other. */
export function relayTunnel(client: Duplex, server: Socket, head: Buffer): void {
  client.write('HTTP/1.1 200 Connection established\r\n\r\n');
  server.write(head);
  server.on('error', () => client.destroy());
  client.pipe(server).pipe(client);
}
