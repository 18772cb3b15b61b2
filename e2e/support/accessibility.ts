import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Fails on whatever axe finds serious in the window, or in the part that `selector` matches. */
export async function expectAccessible(page: Page, selector = 'body'): Promise<void> {
  const found: string[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The editor and the terminal take their colours a frame later.
    await page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
    // Sending axe to the page takes longer than running it, so that is done once.
    const axeSource = (await page.evaluate("'axe' in window")) ? ';' : undefined;
    // Electron cannot open the blank page in which axe would otherwise finish.
    const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().include(selector);
    axe.options({ resultTypes: ['violations'] });
    // Only contrast differs between the two.
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    for (const { id, impact, nodes } of (await axe.analyze()).violations)
      if (impact === 'serious' || impact === 'critical')
        found.push(`${colorScheme}: ${id} at ${nodes.map(({ target }) => target).join(', ')}`);
  }
  expect(found).toEqual([]);
}
