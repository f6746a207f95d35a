import { expect, test } from '@playwright/test';
import { exportNumbers, openLaidOut } from './helpers/workspace';

test('the pixel method is chosen, tuned, kept over a reload and undone', async ({ page }) => {
  await openLaidOut(page);
  const fitted = await exportNumbers(page);
  const openSamples = () =>
    page
      .getByRole('navigation')
      .getByRole('button', { name: /Samples/ })
      .click();
  await openSamples();
  await page.getByRole('radio', { name: 'Pixel', exact: true }).click();
  const pixel = await exportNumbers(page);
  expect(pixel).not.toEqual(fitted);
  expect(pixel.length).toBeGreaterThan(fitted.length / 2);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await exportNumbers(page)).toEqual(fitted);
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await page.getByText('Finding samples', { exact: true }).click();
  const merge = page.getByLabel('Merge within');
  await merge.fill('-1');
  await merge.press('Enter');
  await expect(page.getByText('Type 0 or more.')).toBeVisible();
  await merge.fill('');
  await merge.press('Enter');
  const unmerged = await exportNumbers(page);
  expect(unmerged.length).toBeGreaterThan(pixel.length);

  await page.reload();
  expect(await exportNumbers(page)).toEqual(unmerged);
  await openSamples();
  await page.getByRole('button', { name: 'Restore the defaults' }).click();
  expect(await exportNumbers(page)).toEqual(pixel);
});
