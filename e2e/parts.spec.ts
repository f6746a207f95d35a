import { createCanvas, ImageData } from '@napi-rs/canvas';
import { expect, type Page, test } from '@playwright/test';
import { rescale } from '../src/core/document/edits/scales';
import { keepReading } from '../src/core/document/keptReading';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import type { RgbaImage } from '../src/core/raster/image';
import { SAMPLES, TAXA } from '../src/example/counts';
import { encodePng } from '../src/formats/image/encodePng';
import { readProject } from '../src/formats/project';
import { writeSetup } from '../src/formats/setup/setup';
import { trueDocument } from '../src/generator/caseFiles';
import { FALLBACK } from '../src/generator/paint/fonts';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { plain } from '../src/testing/conventions';
import { drawDiagram } from '../src/testing/drawDiagram';
import { ARTICLE, exampleArticle, faultsOfArticleTable } from '../src/testing/exampleArticle';
import { smallPage } from '../src/testing/generatedPages';
import { NEW_USER } from './helpers/byHand';
import { expectCell, openAsProject } from './helpers/drawn';
import { give, openSaved, showsSavedTable } from './helpers/projects';
import {
  button,
  chooseFile,
  exportCells,
  exportFile,
  exportNumbers,
  isSaved,
  question,
  reloadSaved,
  tableIsRead,
} from './helpers/workspace';

const DETECTED = { timeout: 100_000 };
const parts = (page: Page) => page.getByRole('navigation', { name: 'Parts' });

const pngFile = (name: string, picture: RgbaImage) => ({
  name,
  mimeType: 'image/png',
  buffer: Buffer.from(encodePng(picture)),
});

async function addPart(page: Page, way: RegExp) {
  await button(page, 'Add a part').click();
  await page.getByRole('menuitem', { name: way }).click();
}

test.describe('an article', () => {
  test.use({ storageState: NEW_USER });
  test.slow();

  async function dropArticle(page: Page) {
    await page.goto('./');
    await button(page, 'Open a picture…').waitFor();
    await give(page, 'drop', 'article.pdf', exampleArticle());
  }

  async function expectWholeTable(page: Page) {
    expect(faultsOfArticleTable(await exportCells(page))).toEqual([]);
  }

  test('lists its diagrams with their captions, and two of them give one CSV with the article’s reference', async ({
    page,
  }) => {
    await dropArticle(page);
    await expect(page.getByText('2 diagrams found.')).toBeVisible(DETECTED);
    const listed = page.getByRole('list', { name: 'Diagrams' }).getByRole('listitem');
    await expect(listed).toContainText(
      ARTICLE.captions.map((caption, index) => `Diagram on page ${index + 2}${caption}`),
    );
    for (const item of await listed.all()) await item.getByRole('checkbox').check();
    await button(page, 'Join side by side').click();
    await expect(parts(page)).toContainText(`${SAMPLES.length} samples of ${TAXA.length} columns`, DETECTED);
    await expectWholeTable(page);

    await button(page, 'Project metadata').click();
    await expect(page.getByRole('region', { name: 'Found in the PDF' })).toContainText(ARTICLE.captions[0]);
    await button(page, 'Use all').click();
    await expect(page.getByLabel('Reference', { exact: true })).toHaveValue(ARTICLE.title);
    await expect(page.getByLabel('DOI', { exact: true })).toHaveValue(ARTICLE.doi);
  });

  test('can be done a part at a time, with a reload between, and another page leaves it as it is', async ({ page }) => {
    // Without the model the search cannot end, and take its button away, before it is stopped.
    let release = () => {};
    const stopped = new Promise<void>((resolve) => (release = resolve));
    await page.context().route('**/labeller*.bin', (route) => stopped.then(() => route.continue()));
    await dropArticle(page);
    await button(page, 'Stop looking').click();
    release();
    await button(page, 'Page 2').click();
    await expect(page.getByRole('columnheader', { name: TAXA[0] })).toBeVisible(DETECTED);
    await expect(page.getByRole('region', { name: 'Detection' })).toBeHidden(DETECTED);
    await tableIsRead(page);
    await isSaved(page);
    await page.reload();
    await addPart(page, /Beside/);
    await page.getByRole('button', { name: /Diagram on page 3/ }).click(DETECTED);
    await expect(parts(page)).toContainText(`of ${TAXA.length} columns`, DETECTED);
    await expectWholeTable(page);

    await page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name: 'Image' }).click();
    await button(page, 'Choose another page…').click();
    await button(page, 'Page 1').click();
    await expect(page.getByLabel('Project name')).toHaveValue('article, page 1');
    await button(page, 'Projects').click();
    await button(page, 'Open article').click();
    await expectWholeTable(page);
  });
});

test('a second file goes below the first, survives a reload and a project file, and can be removed and brought back', async ({
  page,
}) => {
  const [upper, lower] = [1, 2].map((seed) => drawDiagram([COLUMN_STYLES.silhouette], { seed }));
  lower.document.depthAxis.marks = [0, 100].map((px) => ({ px, value: px + 500 }));
  const diagram = await openAsProject(page, upper);
  await addPart(page, /Below/);
  await chooseFile(page, 'From another file…', pngFile('lower.png', lower.picture));
  await expect(parts(page)).toContainText('Part 2: lower.png');
  await give(page, 'drop', 'lower.json', Buffer.from(writeSetup(lower.document)));
  const count = upper.depths.length + lower.depths.length;
  await expect(parts(page)).toContainText(`${count} samples of 5 columns`);
  await isSaved(page);

  await page.reload();
  await expectCell(diagram, 0, 0, 500 + lower.depths[0]);
  await parts(page)
    .getByRole('button', { name: /Part 1/ })
    .click();
  await expectCell(diagram, 0, 1, upper.values[0][0]);
  const rows = await exportNumbers(page);
  const truth = [...upper.values[0], ...lower.values[0]];
  expect(rows.map(([, value], row) => Math.abs(value - truth[row]) < 1)).toEqual(truth.map(() => true));

  const { bytes } = await exportFile(page, 'Project file');
  expect(Object.values(readProject(bytes).added ?? {})).toHaveLength(1);
  await give(page, 'drop', 'both.stratitrace', bytes);
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(page.getByText(/^Exported/)).toHaveCount(0);
  await button(page, 'This part').click();
  await page.getByRole('menuitem', { name: 'Remove this part' }).click();
  await expect(parts(page)).toBeHidden();
  await expectCell(diagram, 0, 1, lower.values[0][0]);
  await diagram.undo();
  expect(await exportNumbers(page)).toEqual(rows);
});

test.describe('a further part with a doubtful scale that differs from the earlier part’s', () => {
  test.use({ storageState: NEW_USER });

  /** A multiplier under a scale is always asked about, however plainly the labels are printed. */
  function withMultiplier({ width, height, data }: RgbaImage, x: number): RgbaImage {
    const context = createCanvas(width, height + 30).getContext('2d');
    context.fillStyle = 'white';
    context.fillRect(0, height, width, 30);
    context.putImageData(new ImageData(Uint8ClampedArray.from(data), width, height), 0, 0);
    Object.assign(context, { fillStyle: 'black', font: `16px "${FALLBACK}"` }).fillText('×100', x, height + 12);
    return { width, height: height + 30, data: Uint8Array.from(context.getImageData(0, 0, width, height + 30).data) };
  }

  test('takes the earlier scale in one click, which can be undone and outlasts a reload', async ({ page }) => {
    const drawn = await smallPage(800_000_001, plain());
    const document = trueDocument(drawn);
    const further = withMultiplier(drawn.picture, document.columns[0].start + 70);
    const ids = document.columns.map(({ id }) => id);
    rescale(document, ids, 10);
    const diagram = await openAsProject(page, { picture: drawn.picture, document });
    await addPart(page, /Beside/);
    await chooseFile(page, 'From another file…', pngFile('further.png', further));

    /** Both parts show the same curves, so their peaks differ only by their scales. */
    async function expectTimes(factors: number[]) {
      const rows = await exportNumbers(page);
      const peak = (column: number) => Math.max(...rows.map((row) => row[column + 1]));
      expect(factors.map((times, column) => peak(ids.length + column) / peak(column) / times)).toEqual(
        factors.map(() => expect.closeTo(1, 0.5)),
      );
    }
    const [asRead, asEarlier] = [ids.map((_, column) => (column === 0 ? 10 : 0.1)), ids.map(() => 1)];
    await expect(question(page)).toContainText('gives values 0.1 times those of the earlier part', DETECTED);
    await expectTimes(asRead);
    await button(page, 'Yes, use the earlier scale').click();
    await expectTimes(asEarlier);
    await diagram.undo();
    await expect(button(page, 'Yes, use the earlier scale')).toBeVisible();
    await expectTimes(asRead);
    await diagram.redo();
    await reloadSaved(page);
    await expectTimes(asEarlier);
    await diagram.step('Axes').click();
    await expect(diagram.panel).toContainText(`serve ${ids.length} columns here`);
    await expect(diagram.step('Axes')).toContainText('Every axis is calibrated');
  });
});

test('a kept table stays through corrections, until a new reading is looked at and taken, which can be undone', async ({
  page,
}) => {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette]);
  // As an earlier reader might have had it.
  const reading = runToEnd(new Pipeline(drawn.picture).reading(drawn.document));
  reading.samples[2].cells[0].x += 7;
  drawn.document.kept = keepReading(reading);
  const [kept, fresh] = [drawn.values[0][2] + 7, drawn.values[0][2]];
  const diagram = await openAsProject(page, drawn);
  await diagram.cell(0, 2).click();
  await page.keyboard.type('12.5');
  await page.keyboard.press('Enter');
  await isSaved(page);
  await page.reload();
  await expectCell(diagram, 2, 1, kept);
  expect((await exportNumbers(page))[2][1]).toBeCloseTo(kept, -0.3);

  await diagram.pressButton('See what would change…');
  await expect(page.getByRole('region', { name: 'Changes' }).getByRole('row')).toHaveCount(2);
  await button(page, 'Take the new reading').click();
  await expectCell(diagram, 2, 1, fresh);
  await expectCell(diagram, 0, 2, 12.5, 0);
  await diagram.undo();
  await expectCell(diagram, 2, 1, kept);

  await diagram.cell(5, 0).click();
  await button(page, 'Delete this row').click();
  await expect(page.getByText(/read anew by this version, which also changes 1 value/)).toBeVisible();
  await expectCell(diagram, 2, 1, fresh);
});

test('a project of format 1 says once that it was read anew', async ({ page }) => {
  await openSaved(page);
  await expect(page.getByText(/its values were read anew/)).toBeVisible();
  await isSaved(page);
  await page.reload();
  await showsSavedTable(page);
  await expect(page.getByText(/its values were read anew/)).toBeHidden();
});
