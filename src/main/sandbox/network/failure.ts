import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { systemCode } from '../../../shared/errors';
import { type Endpoint, formatEndpoint } from './endpoint';

/** An answer that the proxy gives in place of the server's. */
export class ProxyFailure extends Error {
  constructor(
    readonly status: 400 | 403 | 407 | 502,
    message: string,
  ) {
    super(message);
  }
}

const CAUSES: Record<string, string> = {
  ENOTFOUND: 'no such name was found',
  EAI_AGAIN: 'no name server answered',
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'it closed the connection',
  ETIMEDOUT: 'it did not answer',
  EHOSTUNREACH: 'there is no route to it',
  ENETUNREACH: 'there is no route to it',
};

export function unreachable(endpoint: Endpoint, error: unknown, upstream?: Endpoint): ProxyFailure {
  const route = upstream ? ` through your proxy ${formatEndpoint(upstream)}` : '';
  const cause = CAUSES[systemCode(error) ?? ''] ?? (error as Error).message;
  return new ProxyFailure(
    502,
    `Tidepool could not reach ${formatEndpoint(endpoint)}${route}: ${cause}.`,
  );
}

function answerTo(error: unknown) {
  const status = error instanceof ProxyFailure ? error.status : 502;
  const body = `${(error as Error).message}\n`;
  const headers = {
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Length': Buffer.byteLength(body),
    Connection: 'close',
    ...(status === 407 && { 'Proxy-Authenticate': 'Basic realm="Tidepool"' }),
  };
  return { status, reason: STATUS_CODES[status], headers, body };
}

export function failRequest(response: ServerResponse, error: unknown): void {
  if (response.writableEnded) return;
  // Half an answer must not pass for a whole one.
  if (response.headersSent) return void response.destroy();
  const { status, reason, headers, body } = answerTo(error);
  response.writeHead(status, reason, headers).end(body);
}

export function failTunnel(client: Duplex, error: unknown): void {
  const { status, reason, headers, body } = answerTo(error);
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  // Reading on lets the client's end be seen, which frees the socket.
  client.resume().end([`HTTP/1.1 ${status} ${reason}`, ...lines, '', body].join('\r\n'));
}
