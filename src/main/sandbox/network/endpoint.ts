import { isIP, isIPv6 } from 'node:net';

export interface Endpoint {
  /** In the one spelling that `canonicalHost` gives. */
  host: string;
  port: number;
}

const LABEL = /^[a-z\d_-]{1,63}$/;
const MAX_NAME_LENGTH = 253;

/**
 * One spelling for each host, so that rules and requests can be compared as text: lower case,
 * Punycode, no final dot, IPv4 in four decimals, and IPv6 compressed and in brackets.
 */
export function canonicalHost(text: string): string | undefined {
  // The URL parser would take these for the end of the host, or drop them.
  if (/[\s\x00-\x1f/\\?#@%]/.test(text) || !URL.canParse(`http://${text}:1`)) return undefined;
  const host = new URL(`http://${text}:1`).hostname.replace(/\.$/, '');
  const isName =
    host.length <= MAX_NAME_LENGTH && host.split('.').every((part) => LABEL.test(part));
  return isName || addressOf(host) ? host : undefined;
}

/** The IP address that a canonical host spells, if it is not a name. */
export function addressOf(host: string): string | undefined {
  const bare = host.replace(/^\[(.*)\]$/, '$1');
  return isIP(bare) ? bare : undefined;
}

export function hostOf(address: string): string {
  return isIPv6(address) ? (canonicalHost(`[${address}]`) ?? `[${address}]`) : address;
}

export function splitAuthority(text: string): { host: string; port?: string } {
  const colon = text.lastIndexOf(':');
  if (colon <= text.lastIndexOf(']')) return { host: text };
  return { host: text.slice(0, colon), port: text.slice(colon + 1) };
}

export function parsePort(text: string): number | undefined {
  const port = Number(text);
  return /^\d+$/.test(text) && port >= 1 && port <= 65535 ? port : undefined;
}

export function parseEndpoint(authority: string, defaultPort?: number): Endpoint | undefined {
  const parts = splitAuthority(authority);
  const host = canonicalHost(parts.host);
  const port = parts.port ? parsePort(parts.port) : defaultPort;
  return host && port ? { host, port } : undefined;
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${host}:${port}`;
}
