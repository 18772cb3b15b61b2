import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('the tour shows once, stays out of the way, and leads to the gallery', async ({ launch }) => {
  const app = await launch({ withTour: true });
  const tour = app.page.getByRole('region', { name: 'Tour' });
  const editorWithKeyboard = app.page.locator('.monaco-editor :focus');
  await expect(tour).toContainText('1 of 5');
  await expectAccessible(app.page, '.tour');
  await expect(editorWithKeyboard).toHaveCount(1);
  await app.button('Skip tour').click();
  await expect(tour).toBeHidden();

  // A fresh page asks again, and the answer comes from the disk.
  await app.page.reload();
  await expect(app.code).toContainText('Welcome to Tidepool');
  await expect(editorWithKeyboard).toHaveCount(1);
  await expect(tour).toBeHidden();
  await app.clickMenuItem('tour.start');
  await expect(app.button('Next')).toBeFocused();
  for (let step = 1; step < 5; step++) await app.press('Enter');
  await expect(tour).toContainText('Learn has a course');
  await app.press('Escape');
  await expect(tour).toBeHidden();
  await expect(editorWithKeyboard).toHaveCount(1);

  await app.button('Learn').click();
  await app.button('Join two tables').click();
  await expect(app.page.getByRole('tab', { name: 'join.nu' })).toBeVisible();
  await expect(app.code).toContainText('join --left');
});
