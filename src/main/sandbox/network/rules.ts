import { isIPv6 } from 'node:net';
import { TidepoolError } from '../../../shared/errors';
import { addressOf, canonicalHost, type Endpoint, parsePort, splitAuthority } from './endpoint';

export interface HostRule {
  /** A canonical host, `*`, or `*.` and a canonical name. */
  host: string;
  /** Without one, every port. */
  port?: number;
}

const FORMS = 'Write HOST or HOST:PORT, as in example.org, *.example.org:443, [::1]:8080 or *.';

function refuse(text: string, cause: string, hint = FORMS): never {
  throw new TidepoolError('usage', `Cannot allow the host "${text}": ${cause}.`, { hint });
}

/** A URL is not taken for its host, since its path would seem to narrow the grant. */
function refuseUrl(text: string): never {
  const { hostname, port } = URL.canParse(text) ? new URL(text) : { hostname: '', port: '' };
  const host = port ? `${hostname}:${port}` : hostname;
  refuse(text, 'it is a URL, and a grant covers a whole host', host ? `Write ${host}.` : FORMS);
}

function parsePattern(text: string, pattern: string): string {
  if (pattern === '') refuse(text, 'it names no host');
  if (pattern === '*') return pattern;
  const prefix = pattern.startsWith('*.') ? '*.' : '';
  const rest = pattern.slice(prefix.length);
  if (rest.includes('*')) refuse(text, 'a * stands alone, or for the first part of a name');
  const host = canonicalHost(rest) ?? refuse(text, 'it is neither a name nor an IP address');
  if (prefix && addressOf(host)) refuse(text, 'a * cannot stand for part of an address');
  return prefix + host;
}

export function parseHostRule(text: string): HostRule {
  const rule = text.trim();
  if (rule.includes('://')) refuseUrl(rule);
  if (rule.includes('/')) refuse(text, 'a grant has no path and no address range');
  if (rule.includes(',')) refuse(text, 'a grant names one host', 'Allow each host separately.');
  if (isIPv6(rule)) refuse(text, 'an IPv6 address needs brackets', `Write [${rule}].`);
  const parts = splitAuthority(rule);
  const host = parsePattern(text, parts.host);
  if (parts.port === undefined || parts.port === '*') return { host };
  const port = parsePort(parts.port) ?? refuse(text, 'a port is a number from 1 to 65535');
  return { host, port };
}

/** How the rules cover an endpoint, if they do. A wildcard gives less than a name. */
export function coverage(
  rules: HostRule[],
  { host, port }: Endpoint,
): 'named' | 'wildcard' | undefined {
  const patterns = rules.filter((rule) => (rule.port ?? port) === port).map((rule) => rule.host);
  if (patterns.includes(host)) return 'named';
  const matches = (pattern: string): boolean =>
    pattern.startsWith('*') && host.endsWith(pattern.slice(1));
  return patterns.some(matches) ? 'wildcard' : undefined;
}
