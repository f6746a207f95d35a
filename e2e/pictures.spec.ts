import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { fineScanDiagram } from '../src/formats/fixtures/fineScan';
import { makePdf } from '../src/formats/fixtures/makePdf';
import { makeTiff } from '../src/formats/fixtures/makeTiff';
import { fixtureFiles, variantDiagram } from '../src/formats/fixtures/variants';
import { writeSetup } from '../src/formats/setup/setup';
import { NEW_USER } from './helpers/byHand';
import {
  chooseFile,
  chooseFromFileMenu,
  EXAMPLE_PICTURE,
  exportFile,
  exportNumbers,
  loadSetup,
  tableIsRead,
} from './helpers/workspace';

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
  await chooseFile(page, 'Open a picture…', path);
}

function commandLineNumbers(picture: string, json: string) {
  const csv = saved('out.csv', '');
  const command = ['dist/cli/stratitrace.js', 'digitize', picture, '--setup', json, '--out', csv];
  spawnSync(process.execPath, command);
  const lines = readFileSync(csv, 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => line.split(',').map(Number));
}

/** Lists what any test of this file does against the policy, and its requests to other places. */
const trespasses: string[] = [];

test.beforeEach(async ({ context, baseURL }) => {
  trespasses.length = 0;
  context.on('request', (request) => {
    const url = request.url().replace(/^blob:/, '');
    if (!url.startsWith(baseURL!) && !url.startsWith('data:')) trespasses.push(url);
  });
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) trespasses.push(message.text());
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, sourceFile }) =>
      console.error(`Content-Security-Policy: ${violatedDirective} in ${sourceFile}`),
    ),
  );
});

test.afterEach(() => expect(trespasses).toEqual([]));

test('a PDF follows the page and resolution of a set-up, and reads as on the command line', async ({ page }) => {
  const [pdf, json] = [saved('paper.pdf', paper), saved('setup.json', JSON.stringify(setup))];
  await open(page, pdf);
  await expect(page.getByRole('button', { name: 'Page 2' }).locator('img')).toHaveAttribute('src', /^blob:/);
  await page.getByRole('button', { name: 'Page 1' }).click();
  await expect(page.getByText('page 1 of 2, 3000 × 417 pixels')).toBeVisible();
  await chooseFromFileMenu(page, 'Load set-up file…', json);
  await expect(page.getByText('page 2 of 2, 400 × 440 pixels')).toBeVisible();
  await tableIsRead(page);
  const numbers = await exportNumbers(page);
  expect(numbers.map(([, value]) => value)).toEqual([30, 80, 20, 100, 40].map((value) => expect.closeTo(value, 0)));

  expect(commandLineNumbers(pdf, json)).toEqual(numbers);

  await page.getByLabel('Resolution').fill('288');
  await page.keyboard.press('Enter');
  await expect(page.getByText('800 × 880 pixels')).toBeVisible();
  expect(await exportNumbers(page)).toEqual(numbers.map((row) => row.map((value) => expect.closeTo(value, 0))));

  expect(String((await exportFile(page, 'Long table with flags')).bytes)).toMatch(
    /^depth,.*,value,uncertainty.*\n(.*,Pinus,.*\n){5}$/,
  );
  await page.reload();
  await expect(page.getByText('page 2 of 2, 800 × 880 pixels')).toBeVisible();
});

test('a very fine scan opens reduced, and whole for a set-up that names no resolution', async ({ page }) => {
  const { pdf, setup: json, values } = fineScanDiagram();
  await open(page, saved('fine.pdf', pdf));
  await expect(page.getByText('3200 × 3200 pixels')).toBeVisible();
  await chooseFromFileMenu(page, 'Load set-up file…', saved('setup.json', json));
  await expect(page.getByText('6400 × 6400 pixels')).toBeVisible();
  await tableIsRead(page);
  const numbers = await exportNumbers(page);
  expect(numbers.map(([, value]) => value)).toEqual(values.map((value) => expect.closeTo(value, 0)));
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

test('each decoder gives the table of the command line, whatever the file is called', async ({ page }) => {
  test.slow();
  const files = new Map(fixtureFiles('variants'));
  const json = saved('setup.json', writeSetup(variantDiagram().document));
  const exact = commandLineNumbers(saved('diagram', files.get('rgba.png')!), json);
  expect(exact).toHaveLength(variantDiagram().depths.length);
  for (const name of ['interlaced.png', 'g4.tif', '1-bit.bmp', 'plain.gif', 'lossy.webp', 'turned.jpg', 'cmyk.jpg']) {
    const path = saved(`Isoëtes #1 100% ${name}.pdf`, files.get(name)!);
    await page.goto('about:blank');
    await open(page, path);
    await loadSetup(page, json);
    expect(await exportNumbers(page), name).toEqual(/webp|jpg/.test(name) ? commandLineNumbers(path, json) : exact);
  }
});

test('the page carries its own policy, for hosts that send none', async ({ page }) => {
  await page.route('./', async (route) =>
    route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).text() }),
  );
  await page.goto('./');
  await expect(page.getByRole('button', { name: 'Open a picture…' })).toBeVisible();
  await expect(page.addScriptTag({ content: 'document.title = "inline"' })).rejects.toThrow('Content Security Policy');
  await expect.poll(() => trespasses.join()).toContain('Content-Security-Policy: script-src');
  await expect(page).not.toHaveTitle('inline');
  await page.close();
  trespasses.length = 0;
});

test.describe('with detection', () => {
  test.use({ storageState: NEW_USER });

  test('names are read under the policy', async ({ page }) => {
    await open(page, EXAMPLE_PICTURE);
    await expect(page.getByRole('columnheader', { name: 'Pinus' })).toBeVisible({ timeout: 90_000 });
  });
});
