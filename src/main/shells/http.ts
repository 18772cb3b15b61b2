import type { Agent } from 'node:http';
import registryFetch, { type Options } from 'npm-registry-fetch';
import type { ZodType } from 'zod';
import { systemCode, TidepoolError } from '../../shared/errors';
import { abortableAgent } from './agent';
import type { RequestOptions } from './source';

const SILENCE_LIMIT_MS = 20_000;

export interface Refusal {
  statusCode: number;
  headers: Record<string, string[] | undefined>;
}

export interface Server {
  /** Completes "Could not reach …". */
  label: string;
  options: Options;
  /** A better error than the general one for an HTTP status, if there is any. */
  explain(refusal: Refusal): TidepoolError | undefined;
}

interface Request extends RequestOptions {
  onHeaders?: (headers: Pick<Headers, 'get'>) => void;
}

function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && 'statusCode' in error && 'headers' in error;
}

function networkError(server: Server, url: string, error: unknown): TidepoolError {
  const where = `${server.label} at ${new URL(url).host}`;
  if (isRefusal(error)) {
    return (
      server.explain(error) ??
      new TidepoolError(
        'network',
        `The request to ${where} failed with HTTP ${error.statusCode}.`,
        {
          hint: 'Try again later.',
        },
      )
    );
  }
  const reason = systemCode(error) ?? (error instanceof Error ? error.message : String(error));
  return new TidepoolError('network', `The connection to ${where} failed (${reason}).`, {
    hint: /CERT|SIGNATURE/.test(reason)
      ? 'If your network has a certificate authority of its own, name it with `npm config set cafile FILE`.'
      : "Check your connection, and npm's proxy settings if you need a proxy.",
  });
}

/** The body of a reply. It fails with a `network` error, or with the reason of `signal`. */
export async function* fetchBytes(
  server: Server,
  url: string,
  { signal, onBytes, onHeaders }: Request,
): AsyncGenerator<Buffer> {
  signal?.throwIfAborted();
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  const agentFor = (target: URL): Agent =>
    abortableAgent(target, server.options, connection.signal);
  const watchdog = setTimeout(hangUp, SILENCE_LIMIT_MS);
  signal?.addEventListener('abort', hangUp);
  try {
    const response = await registryFetch(url, {
      ...server.options,
      signal: connection.signal,
      // The typings omit that this may be a function, called again for each redirect.
      agent: agentFor as unknown as Agent,
      retry: { retries: 1, minTimeout: 100 },
    });
    // Hanging up raises an error on the body even when nobody is reading it any more.
    response.body.on('error', () => undefined);
    onHeaders?.(response.headers);
    const totalBytes = Number(response.headers.get('content-length')) || undefined;
    let doneBytes = 0;
    for await (const chunk of response.body as AsyncIterable<Buffer>) {
      watchdog.refresh();
      onBytes?.((doneBytes += chunk.length), totalBytes);
      yield chunk;
      connection.signal.throwIfAborted();
    }
  } catch (error) {
    signal?.throwIfAborted();
    throw networkError(server, url, connection.signal.aborted ? 'timed out' : error);
  } finally {
    clearTimeout(watchdog);
    signal?.removeEventListener('abort', hangUp);
    hangUp();
  }
}

export async function readText(body: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of body) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

export async function fetchJson<T>(
  server: Server,
  url: string,
  schema: ZodType<T>,
  request: Request,
): Promise<T> {
  const text = await readText(fetchBytes(server, url, request));
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new TidepoolError(
      'network',
      `The reply from ${server.label} at ${new URL(url).host} is not a list of versions.`,
      { hint: 'Check that address, and whether your network wants you to sign in first.' },
    );
  }
}

/** Checks an address from the user's settings. It comes back with no final slash. */
export function baseUrl(text: string, setting: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw new TidepoolError('network', `${setting} is not an http or https address.`, {
    hint: 'Correct or remove that setting.',
  });
}

/** Without credentials or a query, either of which may hold a token. */
export function shownAddress(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}
