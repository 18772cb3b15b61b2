import { expect, it } from 'vitest';
import { upstreamFor } from './upstream';

const site = { host: 'api.site.test', port: 443 };

it('takes HTTP_PROXY for port 80 and HTTPS_PROXY for the others, lower case first', () => {
  const env = {
    HTTP_PROXY: 'plain.test:3128',
    HTTPS_PROXY: 'http://unused.test',
    https_proxy: 'https://me:p%40ss@secure.test',
  };
  expect(upstreamFor({ ...site, port: 80 }, env)).toEqual({
    host: 'plain.test',
    port: 3128,
    secure: false,
  });
  expect(upstreamFor(site, env)).toEqual({
    host: 'secure.test',
    port: 443,
    secure: true,
    authorization: `Basic ${btoa('me:p@ss')}`,
  });
  expect(upstreamFor(site, {})).toBeUndefined();
});

it.each([
  ['', 'localhost', true],
  ['', '127.0.0.2', true],
  ['', '[::1]', true],
  ['*', 'api.site.test', true],
  ['other.test, Site.test', 'api.site.test', true],
  ['.site.test', 'api.site.test', true],
  ['*.site.test:443', 'api.site.test', true],
  ['site.test:80', 'api.site.test', false],
  ['ite.test', 'api.site.test', false],
  ['10.0.0.0/8', '10.1.2.3', true],
  ['10.0.0.0/8,10.0.0.0/99,11.0.0.0/', '11.1.2.3', false],
  ['fd00::1', '[fd00::1]', true],
])('with NO_PROXY=%j, going directly to %s is %s', (NO_PROXY, host, isDirect) => {
  const upstream = upstreamFor({ host, port: 443 }, { HTTPS_PROXY: 'proxy.test', NO_PROXY });
  expect(upstream === undefined).toBe(isDirect);
});

it('does not go around a proxy that it cannot use, nor repeat its password', () => {
  expect(() => upstreamFor(site, { HTTPS_PROXY: 'socks5://me:secret@proxy.test' })).toThrow(
    /^your HTTPS_PROXY is not an http:\/\/ or https:\/\/ address$/,
  );
});
