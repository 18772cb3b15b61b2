import { expect, test } from 'vitest';
import { whyNotUnattended } from './run-options';
import { NO_GRANTS } from './tab-access';

test.each([
  [{}, true, undefined],
  [{ read: ['/data'], env: ['TOKEN'] }, true, undefined],
  [{ write: ['/data'] }, true, 'can write to your files'],
  [{ net: ['tides.example'] }, true, 'can reach the network'],
  [{ shareNet: true }, true, 'can reach the network'],
  [{}, false, 'has no sandbox'],
])('with %j, sandboxed %s, the reason to wait is %s', (grants, sandboxed, reason) => {
  expect(whyNotUnattended({ ...NO_GRANTS, ...grants }, sandboxed)).toBe(reason);
});
