import { expect, type Page, test } from '@playwright/test';
import { keepReading } from '../src/core/document/keptReading';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { SAMPLES, TAXA } from '../src/example/counts';
import { encodePng } from '../src/formats/image/encodePng';
import { readProject } from '../src/formats/project';
import { writeSetup } from '../src/formats/setup/setup';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { drawDiagram } from '../src/testing/drawDiagram';
import { ARTICLE, exampleArticle } from '../src/testing/exampleArticle';
import { expectCell, openAsProject } from './helpers/drawn';
import { button, give, openSaved, showsSavedTable } from './helpers/projects';
import { exportFile, exportNumbers, tableIsRead } from './helpers/workspace';

const DETECTED = { timeout: 100_000 };
const parts = (page: Page) => page.getByRole('navigation', { name: 'Parts' });
const isSaved = (page: Page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();

async function addPart(page: Page, way: RegExp) {
  await button(page, 'Add a part').click();
  await page.getByRole('menuitem', { name: way }).click();
}

test.describe('an article', () => {
  test.use({ storageState: { cookies: [], origins: [] } });
  test.slow();

  async function dropArticle(page: Page) {
    await page.goto('./');
    await button(page, 'Open a picture…').waitFor();
    await give(page, 'drop', 'article.pdf', exampleArticle());
  }

  async function expectWholeTable(page: Page) {
    const [header, ...rows] = String((await exportFile(page)).bytes)
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(header.slice(1)).toEqual(TAXA);
    const errors = rows.flatMap(([, ...values], row) =>
      values.map((value, taxon) => Math.abs(Number(value || NaN) - SAMPLES[row].percentages[taxon])),
    );
    expect([rows.length, errors.filter((error) => !(error < 1))]).toEqual([SAMPLES.length, []]);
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
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'From another file…').click();
  await (await chooser).setFiles({
    name: 'lower.png',
    mimeType: 'image/png',
    buffer: Buffer.from(encodePng(lower.picture)),
  });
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
