// Runs the main flow on the built app in Safari's engine and in Firefox: run.ts [webkit] [firefox]
import assert from 'node:assert/strict';
import type { ChildProcess } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'jpeg-js';
import { startServer } from '../../src/cli/server';
import { SAMPLES, TAXA } from '../../src/example/counts';
import { makePdf } from '../../src/formats/fixtures/makePdf';
import { makeTiff } from '../../src/formats/fixtures/makeTiff';
import { decodePng } from '../../src/formats/image/png/decodePng';
import { BROWSERS } from './drivers';
import { KEYS, Tab } from './tab';

/** Percentage points, as in the other tests of the example. */
const TOLERANCE = 0.5;
const TYPED = '12.25';
const FIRST_VALUE = '[aria-rowindex="2"] [aria-colindex="2"]';

/** The example, in each of the formats whose decoder is a chunk that the worker loads later. */
function pictures() {
  const png = readFileSync('public/example/simulated-lake.png');
  const { width, height, data } = decodePng(png);
  const grey = data.filter((_, i) => i % 4 === 1);
  const size: [number, number] = [width / 4, height / 4];
  const others = {
    'lake.jpg': encode({ width, height, data }, 95).data,
    'lake.tif': makeTiff([{ width, height, data: grey }]),
    'lake.pdf': makePdf([
      { size, content: `${size[0]} 0 0 ${size[1]} 0 0 cm /Scan Do`, scan: { width, height, grey } },
    ]),
  };
  return { png, others };
}

async function detect(tab: Tab, url: string, name: string, bytes: Uint8Array) {
  await tab.driver.send('navigate', { url });
  await tab.see('button', 'Open the example');
  await tab.drop(name, bytes);
  await tab.see('[aria-current="step"]', 'Review');
  await tab.see('[role="columnheader"]', TAXA[0]);
}

async function exportedRows(tab: Tab) {
  await tab.click('button', 'Export');
  const csv = await tab.downloaded(() => tab.click('[role="dialog"] button', 'Download'));
  const [headings, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  assert.deepEqual(
    headings.slice(1).map((heading) => heading.replace(' (%)', '')),
    TAXA,
  );
  assert.equal(rows.length, SAMPLES.length);
  return rows.map((row) => row.slice(1).map(Number));
}

function checkValues(rows: number[][], truth: readonly (readonly number[])[]) {
  const worst = Math.max(...truth.flatMap((values, row) => values.map((value, i) => Math.abs(rows[row][i] - value))));
  assert(worst < TOLERANCE, `A value is ${worst} points off.`);
}

async function mainFlow(tab: Tab, url: string, say: (line: string) => void) {
  const { png, others } = pictures();
  const truth = SAMPLES.map(({ percentages }) => percentages);
  await detect(tab, url, 'lake.png', png);
  await tab.click(FIRST_VALUE);
  await tab.type(`${TYPED}${KEYS.enter}`);
  await tab.see(FIRST_VALUE, TYPED);
  await tab.driver.send('refresh');
  await tab.see(FIRST_VALUE, TYPED);
  checkValues(await exportedRows(tab), truth.with(0, truth[0].with(0, Number(TYPED))));
  await tab.click('button', 'Export');
  await tab.click('[role="dialog"] button', 'Copy');
  await tab.see('body', 'Copied to the clipboard');
  say('lake.png is detected, edited, reloaded, exported and copied.');
  for (const [name, bytes] of Object.entries(others)) {
    await detect(tab, url, name, bytes);
    checkValues(await exportedRows(tab), truth);
    say(`${name} is detected and exported.`);
  }
}

async function check(browser: string, url: string) {
  assert(browser in BROWSERS, `The browser is ${Object.keys(BROWSERS).join(' or ')}, not "${browser}".`);
  const folder = mkdtempSync(join(tmpdir(), `stratitrace-${browser}-`));
  const started: ChildProcess[] = [];
  // Each leads a group of its own, so that its helpers end with it.
  const stop = () => {
    for (const { pid, exitCode } of started.splice(0)) if (pid && exitCode === null) process.kill(-pid, 'SIGTERM');
  };
  process.once('exit', stop);
  try {
    const driver = await BROWSERS[browser](folder, (child) => started.push(child));
    await mainFlow(new Tab(driver), url, (line) => console.log(`${browser}: ${line}`));
  } finally {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
const named = process.argv.slice(2);
const { url } = await startServer(process.env.E2E_APP_DIR ?? 'dist/app', 0);
for (const browser of named.length > 0 ? named : Object.keys(BROWSERS)) await check(browser, url);
process.exit(0);
