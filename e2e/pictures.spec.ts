import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { makePdf } from '../src/formats/fixtures/makePdf';
import { makeTiff } from '../src/formats/fixtures/makeTiff';
import { chooseFromFileMenu, exportNumbers, tableIsRead } from './helpers/workspace';

const curve = '20 20 m 60 20 l 120 70 l 40 110 l 100 160 l 50 200 l 20 200 l f';
const paper = makePdf([
  { size: [720, 100], content: '20 20 300 40 re f' },
  { size: [200, 220], content: curve },
]);
/** At 144 dpi, with one unit to a point. */
const setup = {
  page: 2,
  dpi: 144,
  frame: { left: 40, top: 40, right: 300, bottom: 400 },
  depthAxis: {
    marks: [
      { px: 40, value: 0 },
      { px: 400, value: 180 },
    ],
  },
  columns: [
    {
      name: 'Pinus',
      start: 40,
      marks: [
        { px: 40, value: 0 },
        { px: 240, value: 100 },
      ],
    },
  ],
};

function saved(name: string, content: string | Buffer) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

async function open(page: Page, path: string) {
  await page.goto('./');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a picture…' }).click();
  await (await chooser).setFiles(path);
}

test('a PDF follows the page and resolution of a set-up, and reads as on the command line', async ({ page }) => {
  const [pdf, json, csv] = [
    saved('paper.pdf', paper),
    saved('setup.json', JSON.stringify(setup)),
    saved('out.csv', ''),
  ];
  await open(page, pdf);
  await expect(page.getByRole('button', { name: 'Page 2' }).locator('img')).toHaveAttribute('src', /^blob:/);
  await page.getByRole('button', { name: 'Page 1' }).click();
  await expect(page.getByText('page 1 of 2, 3000 × 417 pixels')).toBeVisible();
  await chooseFromFileMenu(page, 'Load set-up file…', json);
  await expect(page.getByText('page 2 of 2, 400 × 440 pixels')).toBeVisible();
  await tableIsRead(page);
  const numbers = await exportNumbers(page);
  expect(numbers.map(([, value]) => value)).toEqual([30, 80, 20, 100, 40].map((value) => expect.closeTo(value, 0)));

  spawnSync(process.execPath, [
    '--import',
    'tsx',
    'src/cli/stratitrace.ts',
    'digitize',
    pdf,
    '--setup',
    json,
    '--out',
    csv,
  ]);
  expect(readFileSync(csv, 'utf8').trim().split('\n').slice(1)).toEqual(numbers.map((row) => row.join()));

  await page.getByLabel('Resolution').fill('288');
  await page.keyboard.press('Enter');
  await expect(page.getByText('800 × 880 pixels')).toBeVisible();
  expect(await exportNumbers(page)).toEqual(numbers.map((row) => row.map((value) => expect.closeTo(value, 0))));

  await page.getByRole('button', { name: 'File menu' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export uncertainties and flags' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /^depth,name,value,uncertainty.*\n(.*,Pinus,.*\n){5}$/,
  );
  await page.reload();
  await expect(page.getByText('page 2 of 2, 800 × 880 pixels')).toBeVisible();
});

test('the page of a TIFF can be changed, and the change undone', async ({ page }) => {
  const sheet = (width: number) => ({ width, height: 50, data: new Uint8Array(width * 50).fill(200) });
  await open(page, saved('scan.tif', makeTiff([sheet(60), sheet(90)])));
  await page.getByRole('button', { name: 'Page 2' }).click();
  await page.getByRole('button', { name: 'Choose another page…' }).click();
  await page.getByRole('button', { name: 'Page 1' }).click();
  await expect(page.getByText('page 1 of 2, 60 × 50 pixels')).toBeVisible();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(page.getByText('page 2 of 2, 90 × 50 pixels')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a PDF with a password says what to do', async ({ page }) => {
  await open(page, saved('locked.pdf', makePdf([{ size: [9, 9], content: '' }], true)));
  await expect(page.getByRole('alert')).toContainText('save or print a copy without one');
});
