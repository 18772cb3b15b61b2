import { lookup } from 'node:dns/promises';
import { whyNotPublic } from './addresses';
import { addressOf, type Endpoint, hostOf } from './endpoint';
import { coverage, type HostRule } from './rules';

/** Gives the IP addresses of a name. */
export type Resolver = (name: string) => Promise<string[]>;

export const systemResolver: Resolver = async (name) =>
  (await lookup(name, { all: true })).map(({ address }) => address);

/** Under a wildcard, `checked` holds the only addresses that may be dialled. */
export type Decision = { allowed: true; checked?: string[] } | { allowed: false; refusal: string };

export async function resolveHost(host: string, resolver: Resolver): Promise<string[]> {
  const address = addressOf(host);
  const addresses = address ? [address] : await resolver(host);
  if (addresses.length === 0)
    throw Object.assign(new Error(`${host} has no address.`), { code: 'ENOTFOUND' });
  return addresses;
}

/** Rejects if a name that a wildcard covers does not resolve. */
export async function decide(
  rules: HostRule[],
  { host, port }: Endpoint,
  resolver: Resolver,
): Promise<Decision> {
  const covered = coverage(rules, { host, port });
  // Looking the name up would already carry it, and whatever is spelled in it, off the machine.
  if (!covered) return { allowed: false, refusal: 'not granted' };
  if (covered === 'named') return { allowed: true };

  const addresses = await resolveHost(host, resolver);
  const objections = addresses.map((address) =>
    coverage(rules, { host: hostOf(address), port }) === 'named'
      ? undefined
      : whyNotPublic(address),
  );
  const checked = addresses.filter((_, index) => !objections[index]);
  if (checked.length > 0) return { allowed: true, checked };
  return { allowed: false, refusal: `a wildcard does not cover ${objections[0]}` };
}
