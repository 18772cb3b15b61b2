import { BlockList, isIP } from 'node:net';
import { networkInterfaces } from 'node:os';

/** What IANA sets apart from the public internet, under the words that a refusal uses for it. */
const SPECIAL_RANGES = {
  'a loopback address': ['127.0.0.0/8', '::1/128'],
  'an unspecified address': ['0.0.0.0/8', '::/128'],
  'a private address': [
    '10.0.0.0/8',
    '100.64.0.0/10',
    '172.16.0.0/12',
    '192.168.0.0/16',
    'fc00::/7',
  ],
  'a link-local address': ['169.254.0.0/16', 'fe80::/10'],
  'a multicast address': ['224.0.0.0/4', 'ff00::/8'],
  'a reserved address': [
    '192.0.0.0/24',
    '192.0.2.0/24',
    '192.88.99.0/24',
    '198.18.0.0/15',
    '198.51.100.0/24',
    '203.0.113.0/24',
    '240.0.0.0/4',
    // Teredo and 6to4, which are among these, tunnel to any IPv4 address.
    '2001::/23',
    '2001:db8::/32',
    '2002::/16',
    '3fff::/20',
  ],
};

/** The IPv4-mapped and NAT64 forms of an address lead to the same machine as the address. */
const IPV4_PREFIXES = ['::ffff:', '64:ff9b::'];

function listOf(ranges: string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [network = '', length] = range.split('/');
    if (isIP(network) === 6) {
      list.addSubnet(network, Number(length), 'ipv6');
      continue;
    }
    list.addSubnet(network, Number(length), 'ipv4');
    for (const prefix of IPV4_PREFIXES)
      list.addSubnet(prefix + network, 96 + Number(length), 'ipv6');
  }
  return list;
}

const SPECIAL = Object.entries(SPECIAL_RANGES).map(([kind, ranges]) => ({
  kind,
  list: listOf(ranges),
}));
const ASSIGNED = listOf(['0.0.0.0/0', '2000::/3']);

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

/** A range that is not valid CIDR holds nothing. */
export function isInRange(address: string, range: string): boolean {
  try {
    return /\/\d+$/.test(range) && listOf([range]).check(address, familyOf(address));
  } catch {
    return false;
  }
}

export function isLoopback(address: string): boolean {
  return SPECIAL_RANGES['a loopback address'].some((range) => isInRange(address, range));
}

function ownAddresses(): string[] {
  return Object.values(networkInterfaces()).flatMap(
    (entries) => entries?.map(({ address }) => address) ?? [],
  );
}

/**
 * Why a wildcard does not cover an address, such as "a loopback address". The machine's own public
 * addresses count too, since they lead to its services from behind its firewall.
 */
export function whyNotPublic(address: string, own = ownAddresses()): string | undefined {
  const family = familyOf(address);
  const special = SPECIAL.find(({ list }) => list.check(address, family));
  if (special) return special.kind;
  if (!ASSIGNED.check(address, family)) return 'a reserved address';
  const machine = listOf(own.map((each) => `${each}/${isIP(each) === 6 ? 128 : 32}`));
  return machine.check(address, family) ? 'an address of this machine' : undefined;
}
