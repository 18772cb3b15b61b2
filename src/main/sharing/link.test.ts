import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { makeLink, readLink } from './link';

const SCRIPT = {
  kind: 'script',
  name: 'marée.nu',
  text: '# /// tidepool\r\n"🌊"',
  args: '-n 1',
} as const;
const linkOf = (content: unknown) =>
  `tidepool://open/1/${deflateSync(JSON.stringify(content)).toString('base64url')}`;

it('reads a link of version 1, even one that mail has wrapped', () => {
  expect(readLink(linkOf(SCRIPT))).toEqual(SCRIPT);
  expect(readLink(`<${makeLink(SCRIPT).replace(/.{30}/g, '$&\n')}>`)).toEqual(SCRIPT);
});

it('leaves out credentials, paths and anything that it has no field for', () => {
  const module = { source: 'https://me:token@git.example/shore/tides', rev: 'abc' };
  const command = {
    kind: 'command',
    module,
    words: ['high'],
    nuVersion: '/opt/nu',
    grants: { net: ['*'] },
  };
  expect(readLink(linkOf(command))).toEqual({
    kind: 'command',
    module: { ...module, source: 'https://git.example/shore/tides' },
    words: ['high'],
  });
  expect(readLink(linkOf({ ...SCRIPT, name: '../a.nu', path: '/a.nu' }))).toEqual({
    ...SCRIPT,
    name: 'shared.nu',
  });
});

it.each([
  ['tidepool://app/index.html', 'not a Tidepool link'],
  [makeLink(SCRIPT).slice(0, -3), 'cut short'],
  [makeLink(SCRIPT).replace('/1/', '/2/'), 'newer Tidepool'],
  [linkOf({ ...SCRIPT, text: 'x'.repeat(2_000_000) }), 'damaged'],
  [linkOf({ kind: 'course', module: { source: '~/notes' } }), 'one machine'],
  [
    linkOf({ kind: 'command', module: { source: 'a/b', with: ['file:///kit'] }, words: [] }),
    'one machine',
  ],
])('refuses a bad link (%#)', (link, message) => {
  expect(() => readLink(link)).toThrow(message);
});

it('refuses to make one that is too long', () => {
  expect(() => makeLink({ ...SCRIPT, text: randomBytes(40_000).toString('hex') })).toThrow(
    'too long',
  );
});

it.each([
  ['https://me:p@ss@git.example/a/b', 'https://git.example/a/b'],
  ['ssh://git:pass@git.example/a/b', 'ssh://git@git.example/a/b'],
])("a course's link drops the password of %s", (source, bare) => {
  expect(readLink(makeLink({ kind: 'course', module: { source } }))).toEqual({
    kind: 'course',
    module: { source: bare },
  });
});
