import { expect, test } from 'vitest';
import { BareCheckout } from '../testing/bare-checkout';

test.each([
  ['nothing', 0],
  ['vitest', 1],
  ['playwright', 1],
])('when %s fails, both suites run and the status is %i', async (FAILING, status) => {
  const env = { FAILING, TIDEPOOL_ELECTRON: process.execPath };
  expect(await new BareCheckout().run('test.mjs', [], env)).toMatchObject({
    status,
    steps: ['npm ci', 'vite', 'electron-vite', 'vitest', 'playwright'],
  });
});
