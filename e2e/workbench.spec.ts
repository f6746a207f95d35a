import { readFile, writeFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { COLUMNS, FRAME, SPECKS } from '../src/example/layout';
import { openPages } from '../src/formats/image/decodeImage';
import { encodePng } from '../src/formats/image/encodePng';
import { Diagram } from './helpers/diagram';
import { EXAMPLE_PICTURE, exportNumbers, openExample, openLaidOut, tableIsRead } from './helpers/workspace';

async function openSetUp(page: Page, step: string) {
  const diagram = await openLaidOut(page);
  await diagram.step(step).click();
  return diagram;
}

test('an edited picture takes over the work if it has the same size, and the original project stays', async ({
  page,
}) => {
  const diagram = await openSetUp(page, 'Image');
  const before = await exportNumbers(page);
  async function swap(name: string, picture: Parameters<typeof encodePng>[0]) {
    const path = test.info().outputPath(name);
    await writeFile(path, encodePng(picture));
    const chooser = page.waitForEvent('filechooser');
    await diagram.pressButton('Swap in an edited picture…');
    await (await chooser).setFiles(path);
  }
  const picture = await (await openPages(new Uint8Array(await readFile(EXAMPLE_PICTURE)))).decode({
    page: 1,
    dpi: null,
  });
  const { width, data } = picture;
  await swap('short.png', { width, height: 50, data: data.slice(0, 4 * width * 50) });
  await expect(page.getByText(`That picture is ${width} × 50 pixels`)).toBeVisible();

  const [x, y] = [SPECKS[0].x, SPECKS[0].y].map(Math.round);
  for (let row = y - 6; row < y + 6; row++) data.fill(255, 4 * (row * width + x - 6), 4 * (row * width + x + 6));
  await swap('retouched.png', picture);
  await expect(page.getByLabel('Project name')).toHaveValue('Simulated lake (edited picture)');
  await page.reload();
  await tableIsRead(page);
  await expect(diagram.panel.getByText('retouched.png')).toBeVisible();
  expect((await exportNumbers(page)).map(([depth]) => Math.round(depth))).toEqual(
    before.map(([depth]) => Math.round(depth)),
  );
  await page.getByRole('button', { name: 'Projects' }).click();
  await expect(page.getByRole('button', { name: /^Open Simulated lake/ })).toHaveCount(2);
});

test('baselines can be proposed by the amount of ink', async ({ page }) => {
  const diagram = new Diagram(page);
  await openExample(page);
  await diagram.pressButton('Use the proposed frame');
  await diagram.step('Columns').click();
  await diagram.panel.getByLabel('Propose by amount of ink').check();
  await diagram.panel.getByLabel('Least share of the height').fill('80');
  await diagram.pressButton(`Use ${COLUMNS.length} proposed baselines`);
  await diagram.pressButton('Select column 2');
  const start = Number(await diagram.panel.getByLabel('Baseline', { exact: true }).inputValue());
  expect(Math.abs(start - COLUMNS[1].ticks[0].px)).toBeLessThanOrEqual(1);
});

test('in Review, Delete clears the value selected on the picture and Escape lets go of it', async ({ page }) => {
  const diagram = await openSetUp(page, 'Review');
  await diagram.cell(3, 1).click();
  await diagram.canvas.focus();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Escape');
  await expect(diagram.panel.getByRole('button', { name: 'Delete sample' })).toBeHidden();
  expect((await exportNumbers(page))[3][1]).toBe(0);
});

test('a project that has its frame loads no model until another frame is asked for', async ({ page }) => {
  const diagram = await openSetUp(page, 'Image');
  await diagram.panel.getByLabel('Top', { exact: true }).fill('500');
  await page.keyboard.press('Enter');
  await page.goto('about:blank');
  const models: string[] = [];
  page.context().on('request', (request) => /labeller/.test(request.url()) && models.push(request.url()));
  await page.goBack();
  await tableIsRead(page);
  expect(models).toEqual([]);

  await diagram.pressButton('Propose a frame');
  await diagram.pressButton('Use the proposed frame');
  expect(models).not.toEqual([]);
  expect(
    Math.abs(Number(await diagram.panel.getByLabel('Top', { exact: true }).inputValue()) - FRAME.top),
  ).toBeLessThan(20);
});
