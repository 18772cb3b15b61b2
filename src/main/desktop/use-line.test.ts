import { expect, test } from 'vitest';
import { withUseLine } from './use-line';

const header = '# /// tidepool\n# nu-version: "*"\n# ///';

test.each([
  [header, `${header}\n\nuse tides\n`],
  [`${header}\n\n# First\nls`, `${header}\n\nuse tides\n\n# First\nls`],
  [`${header}\nuse tides/ports.nu *`, `${header}\nuse tides/ports.nu *`],
  [`${header}\n# use tides`, `${header}\n\nuse tides\n\n# use tides`],
])('a module is imported below the header, once: %j', (before, after) => {
  expect(withUseLine(before, 'tides', 'use')).toBe(after);
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  expect(withUseLine(crlf(before), 'tides', 'use')).toBe(crlf(after));
});
