import { expect, test } from 'vitest';
import { headingSlug, linkTarget } from './readme-links';

test.each([
  ['https://example.invalid/a', { kind: 'web' }],
  ['#high--low-water', { kind: 'heading', slug: headingSlug('High & low water') }],
  ['./my%20tides/mod.nu#L12', { kind: 'file', place: { file: 'my tides/mod.nu', line: 12 } }],
  ['../secret.nu', undefined],
  ['file:///etc/hosts', undefined],
  ['javascript:alert(1)', undefined],
])('follows %s', (href, target) => {
  expect(linkTarget(href, ['my tides/mod.nu'])).toEqual(target);
});
