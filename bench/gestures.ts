import { type Browser, expect, type Page } from '@playwright/test';
import { byHand } from '../e2e/helpers/byHand';
import { Diagram } from '../e2e/helpers/diagram';
import { chooseFromFileMenu, exportNumbers } from '../e2e/helpers/workspace';
import { median } from '../src/core/statistics';
import { PATIENCE_MS, WINDOW, withApps } from './app';
import { scratchFolder, THIS_CHECKOUT } from './command';
import { clockTime, type Row, type Suite } from './harness';
import { enlarged, foldOut, saveSheet, type Sheet, standardSheet } from './sheets';
import { longestTask } from './tasks';

/** That of most laptops, and four times the drawing of ratio 1. */
const PIXEL_RATIO = 2;
const EDITS = 3;
/** Pointer or wheel events in one gesture. */
const STEPS = 8;
/** Far enough that a baseline does not snap back to its line. */
const DRAG_PX = 30;
/** Screen pixels to a pixel of the picture, at which sharpness is checked. */
const CLOSE_ZOOM = 8;

/** Notes in the page when the table goes stale and when it is read, which polling from outside would blur. */
const STOPWATCH = `window.readings = [];
  let since = null;
  new MutationObserver(() => {
    const stale = document.querySelector('[aria-label="Sample table"]')?.dataset.stale === 'true';
    if (stale) since ??= performance.now();
    else if (since !== null) { readings.push(performance.now() - since); since = null; }
  }).observe(document, { subtree: true, attributeFilter: ['data-stale'] });`;

/** By the clock, for how long the table was stale after `edit`. */
async function readingTime(page: Page, edit: () => Promise<void>): Promise<number> {
  await page.evaluate('readings.length = 0');
  await edit();
  await expect
    .poll(() => page.evaluate('readings.length'), { timeout: PATIENCE_MS, intervals: [100] })
    .toBeGreaterThan(0);
  return page.evaluate<number>('readings[0]');
}

/** A step that has just been opened looks for lines to snap to, which is no part of any gesture. */
async function openStep(diagram: Diagram, title: string): Promise<void> {
  await diagram.step(title).click();
  await expect(diagram.page.locator('progress')).toHaveCount(0, { timeout: PATIENCE_MS });
}

/** Whether the canvas has a pixel for each of the screen's, and its middle row changes colour only between squares. */
function isSharp({ canvas }: Diagram, zoom: number): Promise<boolean> {
  return canvas
    .locator('canvas')
    .first()
    .evaluate(
      (element: HTMLCanvasElement, [side, density]) => {
        const { width, height, clientWidth } = element;
        const row = new Uint32Array(element.getContext('2d')!.getImageData(0, height / 2, width, 1).data.buffer);
        const steps = [...row.keys()].filter((x) => x > 0 && row[x] !== row[x - 1]);
        const square = Math.floor(side * density);
        const isDense = width >= Math.floor(clientWidth * density);
        return isDense && steps.length > 0 && steps.every((x, i) => i === 0 || x - steps[i - 1] >= square - 1);
      },
      [zoom, PIXEL_RATIO],
    );
}

type OnPage = Awaited<ReturnType<Diagram['onPage']>>;
type Gesture = (page: Page, at: OnPage) => Promise<unknown>;

async function wheel({ mouse }: Page, { x, y }: OnPage, across: number, down: number): Promise<void> {
  await mouse.move(x, y);
  for (let step = 0; step < STEPS; step++) await mouse.wheel(across, down);
}

async function drag({ mouse }: Page, { x, y }: OnPage, button: 'left' | 'middle'): Promise<void> {
  await mouse.move(x, y);
  await mouse.down({ button });
  await mouse.move(x + DRAG_PX, y + DRAG_PX, { steps: STEPS });
  await mouse.up({ button });
}

/** They are given their place on the page, since looking for an element would be a task of the main thread itself. */
const GESTURES: Record<string, Gesture> = {
  pan: (page, at) => drag(page, at, 'middle'),
  // Each step brings a new screenful of cells.
  scroll: (page, at) => wheel(page, at, 300, 400),
  zoom: (page, at) => wheel(page, at, 0, -100),
  drag: (page, at) => readingTime(page, () => drag(page, at, 'left')),
};

async function inTable({ page }: Diagram): Promise<OnPage> {
  const box = await page.getByRole('grid', { name: 'Samples' }).boundingBox();
  if (!box) throw new Error('The table is not shown.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The longest task in each gesture. */
async function handle(browser: Browser, diagram: Diagram, { name, document }: Sheet): Promise<Row> {
  const { page } = diagram;
  const { frame, columns } = document;
  if (!frame) throw new Error(`${name} has no frame.`);
  const baseline = { x: columns[columns.length >> 1].start, y: (frame.top + frame.bottom) / 2 };
  await openStep(diagram, 'Samples');
  const times: [string, number][] = [];
  for (const [gesture, work] of Object.entries(GESTURES)) {
    // Baselines are dragged in the Columns step.
    if (gesture === 'drag') await openStep(diagram, 'Columns');
    const at = await (gesture === 'scroll' ? inTable(diagram) : diagram.onPage(baseline));
    times.push([gesture, await longestTask(browser, page, () => work(page, at))]);
  }
  while ((await diagram.viewport()).zoom < CLOSE_ZOOM) await diagram.scrollAt(baseline, -300);
  const { zoom } = await diagram.viewport();
  await expect.poll(() => isSharp(diagram, zoom), { timeout: PATIENCE_MS / 6 }).toBe(true);
  const ours = Math.max(...times.map(([, time]) => time));
  const each = times.map(([gesture, time]) => `${gesture} ${time.toFixed(0)}`).join(', ');
  const note = `${each}; pixels are sharp`;
  return { work: `Chromium: longest task at pixel ratio ${PIXEL_RATIO}`, page: name, ours, note };
}

/** Opens the files, and gives the times of opening and of reading. */
async function open(page: Page, url: string, files: { png: string; setup: string }): Promise<[number, number]> {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(STOPWATCH);
  await page.goto(url);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a picture' }).click();
  const opening = await clockTime(async () => {
    await (await chooser).setFiles(files.png);
    await new Diagram(page).canvas.waitFor();
  });
  return [opening, await readingTime(page, () => chooseFromFileMenu(page, 'Load set-up file', files.setup))];
}

async function* work(browser: Browser, url: string, sheet: Sheet): AsyncIterable<Row> {
  const files = saveSheet(sheet, scratchFolder());
  const timed = (what: string, ours: number, note = ''): Row => {
    return { work: `Chromium: ${what}`, page: sheet.name, ours, note };
  };
  const page = await browser.newPage({
    viewport: WINDOW,
    deviceScaleFactor: PIXEL_RATIO,
    storageState: byHand(url),
    serviceWorkers: 'block',
  });
  const diagram = new Diagram(page);
  const [opening, reading] = await open(page, url, files);
  yield timed('opening', opening);
  yield timed('first reading', reading);
  yield await handle(browser, diagram, sheet);
  const edits: number[] = [];
  for (let turn = 0; turn < EDITS; turn++)
    edits.push(await readingTime(page, () => (turn % 2 ? diagram.redo() : diagram.undo())));
  yield timed('re-reading after a column edit', median(edits));
  let rows: number[][] = [];
  const exporting = await clockTime(async () => (rows = await exportNumbers(page)));
  yield timed('export', exporting, `${rows.length} samples of ${rows[0].length - 1} columns`);
  await page.close();
}

/** The built app, worked as a user would. */
export const gestures: Suite = async function* (setting) {
  yield* withApps([THIS_CHECKOUT], async function* (browser, [url]) {
    const sheet = await standardSheet(setting);
    yield* work(browser, url, sheet);
    yield* work(browser, url, enlarged(sheet));
    yield* work(browser, url, foldOut());
  });
};
