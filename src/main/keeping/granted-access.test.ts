import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Subject } from '../../shared/tab-access';
import { dataPath } from '../store/folders';
import { GrantedAccess } from './granted-access';

const host = { kind: 'net', value: 'tides.invalid' } as const;
const at = (commit: string): Subject => ({
  kind: 'module',
  name: 'tides',
  location: 'shore/tides',
  commit,
});

function tabOn(subject: Subject): GrantedAccess {
  const access = new GrantedAccess();
  access.bind(subject);
  return access;
}

test('grants are remembered for one commit, without typed values', () => {
  const access = tabOn(at('a'));
  access.allow([host]);
  access.setVariable('KEY', 'open-sesame');
  expect(tabOn(at('a')).grants.net).toEqual([]);

  access.remember(true);
  expect(tabOn(at('a')).grants).toMatchObject({ net: [host.value], env: [] });
  expect(readFileSync(dataPath('grants.json'), 'utf8')).not.toContain('sesame');

  access.bind(at('b'));
  expect(access.grants).toMatchObject({ net: [], env: [] });
});

test('a remembered grant that one tab revokes is gone from another', () => {
  const one = tabOn(at('c'));
  one.allow([host]);
  one.remember(true);
  const other = tabOn(at('c'));
  one.revoke(host);
  other.bind(at('c'));
  expect(other.grants.net).toEqual([]);
});

test('a bad grant changes nothing', () => {
  const access = tabOn(at('d'));
  expect(() => access.allow([host, { kind: 'read', value: 'relative' }])).toThrow('Cannot grant');
  expect(access.grants.net).toEqual([]);
});
