import { resolve } from 'node:path';
import { expect, test } from './support/fixtures';

test('the welcome script after a run', async ({ app }) => {
  await app.resize(1360, 840);
  await app.press('ControlOrMeta+b');
  await app.run();
  for (const colorScheme of ['light', 'dark'] as const) {
    await app.page.emulateMedia({ colorScheme });
    await expect(app.page.locator('.monaco-editor').first()).toContainClass(
      colorScheme === 'dark' ? 'vs-dark' : 'vs',
    );
    const path = resolve(__dirname, `../docs/images/timeline-${colorScheme}.png`);
    await app.page.screenshot({ path });
  }
});
