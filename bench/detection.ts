import { readFileSync } from 'node:fs';
import { type Browser, expect } from '@playwright/test';
import { detectAll } from '../src/core/detect/detectAll';
import { newDocument } from '../src/core/document/document';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { median } from '../src/core/statistics';
import { decodeImage } from '../src/formats/image/decodeImage';
import { loadModels } from '../src/models/load';
import { withApp } from './app';
import { against, type Row, type Suite } from './harness';
import { HOYA_PICTURE } from './sheets';

/** Milliseconds from when the file is dropped. */
interface Times {
  curves: number;
  text: number;
}

const LIMITS: Times = { curves: 1500, text: 5000 };
const RUNS = 3;
const PATIENCE_MS = 180_000;

/** Notes the moments in the page, since polling from outside would blur them. */
const STOPWATCH = `window.times = {};
  let given, hasBegun;
  addEventListener('drop', () => (given ??= performance.now()), true);
  new MutationObserver(() => {
    const table = document.querySelector('[aria-label="Sample table"][data-stale="false"]');
    if (table?.querySelector('[role=gridcell]')) times.curves ??= performance.now() - given;
    if (document.querySelector('section[aria-label="Detection"]')) hasBegun = true;
    else if (hasBegun) times.text ??= performance.now() - given;
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-stale'] });`;

/** Once only: a second run would find the model loaded and the code compiled, which no user does. */
async function inNode(): Promise<Times> {
  const before = process.cpuUsage();
  const spent = (): number => {
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  const pipeline = new Pipeline(await decodeImage(readFileSync(HOYA_PICTURE)));
  const document = newDocument('diagram.png');
  const given = { pipeline, document, models: loadModels };
  await detectAll(given, { stages: ['page', 'columns'] });
  runToEnd(pipeline.reading(document));
  const curves = spent();
  await detectAll(given, { stages: ['scales', 'names'] });
  return { curves, text: spent() };
}

/** A first visit, with nothing cached. */
async function inBrowser(browser: Browser, url: string): Promise<Times> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(STOPWATCH);
  await page.goto(url);
  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      transfer.items.add(new File([bytes], 'diagram.png', { type: 'image/png' }));
      return transfer;
    },
    readFileSync(HOYA_PICTURE, 'base64'),
  );
  await page.getByText('Drop a diagram here').dispatchEvent('drop', { dataTransfer });
  await expect.poll(() => page.evaluate('times.curves && times.text'), { timeout: PATIENCE_MS }).toBeTruthy();
  const times = await page.evaluate<Times>('times');
  await page.close();
  return times;
}

function rows(place: string, runs: readonly Times[], note: (ours: number, limit: number) => string): Row[] {
  return (['curves', 'text'] as const).map((what) => {
    const ours = median(runs.map((times) => times[what]));
    const work = `${place}: automatic reading, file to ${what === 'text' ? 'names and scales' : what}`;
    return { work, page: 'hoya-tilia', ours, note: note(ours, LIMITS[what]) };
  });
}

export const suite: Suite = async function* () {
  yield* rows('Node', [await inNode()], () => 'first run');
  yield* withApp(async function* (browser, url) {
    const runs: Times[] = [];
    while (runs.length < RUNS) runs.push(await inBrowser(browser, url));
    yield* rows('Chromium', runs, (ours, limit) => `by the clock; ${against(ours, limit)}`);
  });
};
