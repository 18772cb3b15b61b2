import { expect, it, vi } from 'vitest';
import { whyNotPublic } from './addresses';
import { decide } from './decide';
import { hostOf } from './endpoint';
import { parseHostRule } from './rules';

// Deciding opens no connection, so none of these addresses is contacted.
function decideOn(hosts: string[], host: string, ...addresses: string[]) {
  return decide(hosts.map(parseHostRule), { host, port: 443 }, async () => addresses);
}

it.each([
  ['loopback', '127.0.0.1 127.255.0.9 ::1 ::ffff:127.0.0.1 ::ffff:7f00:1 64:ff9b::7f00:1'],
  ['unspecified', '0.0.0.0 0.1.2.3 :: ::ffff:0.0.0.0'],
  ['private', '10.1.2.3 172.16.0.0 172.31.255.255 192.168.1.1 fd12::1 64:ff9b::a00:1'],
  ['private', '100.64.0.0 100.127.255.255 ::ffff:192.168.0.1'],
  ['link-local', '169.254.1.1 fe80::1 febf::1 64:ff9b::169.254.1.1'],
  ['multicast', '224.0.0.1 239.255.255.250 ff02::1'],
  ['reserved', '255.255.255.255 198.18.0.1 192.0.0.8 2001:db8::1 fec0::1'],
  ['reserved', '::127.0.0.1 ::ffff:0:127.0.0.1 64:ff9b:1::a00:1 2002:7f00:1:: 2001::1'],
])('keeps %s addresses from a wildcard: %s', async (kind, addresses) => {
  const refusal = { allowed: false, refusal: expect.stringContaining(kind) };
  for (const address of addresses.split(' ')) {
    expect(await decideOn(['*'], hostOf(address)), address).toEqual(refusal);
    expect(await decideOn(['*.test'], 'site.test', address), address).toEqual(refusal);
    expect(await decideOn([hostOf(address)], hostOf(address)), address).toEqual({ allowed: true });
  }
});

it.each([
  '11.0.0.1',
  '100.63.255.255',
  '100.128.0.0',
  '172.15.255.255',
  '172.32.0.0',
  '2600::1',
  '::ffff:11.0.0.1',
  '64:ff9b::b00:1',
])('lets a wildcard cover %s', async (address) => {
  expect(await decideOn(['*'], 'site.test', address)).toEqual({
    allowed: true,
    checked: [address],
  });
});

it('refuses an answer that is no address, or that names an interface', async () => {
  for (const answer of ['localhost', 'fe80::1%eth0'])
    expect(await decideOn(['*'], 'site.test', answer)).toMatchObject({ allowed: false });
});

it("keeps the machine's own public addresses from a wildcard", () => {
  for (const address of ['11.0.0.1', '::ffff:11.0.0.1', '2600::1'])
    expect(whyNotPublic(address, ['11.0.0.1', '2600::1'])).toBe('an address of this machine');
});

it('keeps only the addresses that are public or granted themselves', async () => {
  const addresses = ['127.0.0.1', '11.0.0.1', '10.0.0.5', '10.0.0.6'];
  const hosts = ['*.test', '10.0.0.5', '10.0.0.6:80'];
  expect(await decideOn(hosts, 'site.test', ...addresses)).toEqual({
    allowed: true,
    checked: ['11.0.0.1', '10.0.0.5'],
  });
});

it('does not look up a host that is not granted', async () => {
  const resolver = vi.fn(async () => ['127.0.0.1']);
  const rules = ['127.0.0.1', '*.example.test', 'secret.test:80'].map(parseHostRule);
  expect(await decide(rules, { host: 'secret.test', port: 443 }, resolver)).toEqual({
    allowed: false,
    refusal: 'not granted',
  });
  expect(resolver).not.toHaveBeenCalled();
});
