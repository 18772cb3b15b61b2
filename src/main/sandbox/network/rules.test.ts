import { expect, it } from 'vitest';
import { parseEndpoint } from './endpoint';
import { coverage, parseHostRule } from './rules';

it.each([
  ['example.org', { host: 'example.org' }],
  [' API.Example.ORG.:443 ', { host: 'api.example.org', port: 443 }],
  ['example.org:80', { host: 'example.org', port: 80 }],
  ['example.org:*', { host: 'example.org' }],
  ['bücher.example', { host: 'xn--bcher-kva.example' }],
  ['*', { host: '*' }],
  ['*:443', { host: '*', port: 443 }],
  ['*.Bücher.example', { host: '*.xn--bcher-kva.example' }],
  ['0x7f.1:8080', { host: '127.0.0.1', port: 8080 }],
  ['[0:0::1]', { host: '[::1]' }],
  ['[FD00::1]:22', { host: '[fd00::1]', port: 22 }],
])('reads %j', (text, rule) => {
  expect(parseHostRule(text)).toEqual(rule);
});

it.each([
  ['', 'names no host'],
  [':443', 'names no host'],
  ['example.org:', 'from 1 to 65535'],
  ['example.org:0', 'from 1 to 65535'],
  ['example.org:65536', 'from 1 to 65535'],
  ['example.org:https', 'from 1 to 65535'],
  ['api*.example.org', 'a * stands alone'],
  ['*example.org', 'a * stands alone'],
  ['10.0.0.*', 'a * stands alone'],
  ['*.0.0.1', 'part of an address'],
  ['10.0.0.0/8', 'no address range'],
  ['a.example,b.example', 'one host'],
  ['::1', 'needs brackets'],
  ['*.', 'neither a name'],
  ['user@example.org', 'neither a name'],
  ['exam ple.org', 'neither a name'],
  ['example..org', 'neither a name'],
  ['example.org:1:2', 'neither a name'],
  ['a;b.example', 'neither a name'],
  ['1.2.3.400', 'neither a name'],
])('refuses %j', (text, cause) => {
  expect(() => parseHostRule(text)).toThrow(cause);
});

it('says what to write in place of a URL', () => {
  expect(() => parseHostRule('https://example.org:8443/v1?q=1')).toThrow(
    expect.objectContaining({
      report: expect.objectContaining({ code: 'usage', hint: 'Write example.org:8443.' }),
    }),
  );
});

it.each([
  ['example.org', 'EXAMPLE.org.:22', 'named'],
  ['example.org', 'www.example.org:443', undefined],
  ['example.org:443', 'example.org:80', undefined],
  ['*.example.org', 'a.b.example.org:443', 'wildcard'],
  ['*.example.org', 'example.org:443', undefined],
  ['*.example.org', 'badexample.org:443', undefined],
  ['*.example.org', 'a.example.org.test:443', undefined],
  ['*:443', 'example.org:443', 'wildcard'],
  ['*:443', 'example.org:80', undefined],
  ['* localhost:80', 'localhost:80', 'named'],
  ['* localhost:80', 'localhost:81', 'wildcard'],
  ['127.0.0.1', '2130706433:80', 'named'],
  ['127.0.0.1', 'localhost:80', undefined],
])('under %j, the coverage of %s is %s', (hosts, authority, expected) => {
  const endpoint = parseEndpoint(authority);
  expect(endpoint).toBeDefined();
  expect(endpoint && coverage(hosts.split(' ').map(parseHostRule), endpoint)).toBe(expected);
});
