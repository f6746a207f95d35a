import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';
import { makePdf } from '../src/formats/fixtures/makePdf';
import { Diagram } from './helpers/diagram';
import { loadSetup, openExample } from './helpers/workspace';

async function scan(page: Page, screen: string, within = 'html') {
  // The app has no frames, so the scan needs no second page to join their results in.
  const axe = new AxeBuilder({ page }).setLegacyMode().include(within);
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(serious, screen).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no screen has a serious accessibility fault in ${colorScheme}`, async ({ page }) => {
    test.slow();
    const diagram = new Diagram(page);
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    async function scanPopup(name: string, role: 'dialog' | 'menu' = 'dialog') {
      await expect(page.getByRole(role, { name })).toBeVisible();
      await scan(page, name, `[role=${role}]`);
      await page.keyboard.press('Escape');
      await expect(page.getByRole(role)).toBeHidden();
    }
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 1280, height: 720 });

    await openExample(page);
    await press('Export');
    await scanPopup('Export');
    await loadSetup(page);
    for (const title of ['Image', 'Columns', 'Axes', 'Clean', 'Samples', 'Review']) {
      await diagram.step(title).click();
      if (title === 'Samples') await diagram.cell(1, 1).click();
      if (title === 'Review') await diagram.pressButton('Guess columns');
      await scan(page, title);
      if (title !== 'Clean') continue;
      await press('Select all');
      for (const [item, dialog] of [
        ['Exaggeration', 'Mark as exaggeration'],
        ['layer', 'Mark as a layer'],
      ]) {
        await diagram.pressButton(/^Mark as/);
        await page.getByRole('menuitem', { name: item }).click();
        await scanPopup(dialog);
      }
    }

    await press('Save…');
    await scanPopup('Redrawn diagram');
    await page.keyboard.press('?');
    await scanPopup('Keyboard shortcuts');
    for (const name of ['Project metadata', 'Layers']) {
      await press(name);
      await scanPopup(name);
    }
    for (const name of ['Theme', 'File menu']) {
      await press(name);
      await scanPopup(name, 'menu');
    }

    await press('Projects');
    await expect(page.getByText('Simulated lake')).toBeVisible();
    await scan(page, 'Start screen');
    await page.getByRole('button', { name: /^Delete/ }).click();
    await scanPopup('Delete');
    const chooser = page.waitForEvent('filechooser');
    await press('Open a picture…');
    const blank = { size: [99, 99] as [number, number], content: '' };
    await (await chooser).setFiles({
      name: 'two.pdf',
      mimeType: 'application/pdf',
      buffer: Buffer.from(makePdf([blank, blank])),
    });
    await scanPopup('Which diagram');
    await press('Take the tour');
    // The tour begins once the example has been detected.
    await expect(page.getByRole('region', { name: 'Tour' })).toBeVisible({ timeout: 90_000 });
    await scan(page, 'Tour', '[aria-label=Tour]');
  });
}
