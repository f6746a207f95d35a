import { median } from '../src/core/statistics';
import { timesAfterDrop, withApps } from './app';
import { costOf, digitizing, THIS_CHECKOUT } from './command';
import type { Row, Suite } from './harness';
import { standardPicture } from './sheets';

const RUNS = 3;
const BAR = `has('section[aria-label="Detection"]')`;
const MOMENTS = {
  begun: BAR,
  curves: `has('[aria-label="Sample table"][data-stale="false"] [role=gridcell]')`,
  text: `times.begun && !${BAR}`,
};

/** Each one's runs. They take turns, so that a busy spell of the machine falls on all alike. */
async function inTurns<T>(rivals: readonly string[], run: (rival: string) => T | Promise<T>): Promise<T[][]> {
  const runs = rivals.map((): T[] => []);
  for (let turn = 0; turn < RUNS; turn++) {
    for (const [index, rival] of rivals.entries()) runs[index].push(await run(rival));
  }
  return runs;
}

function medians<T>(runs: readonly T[][], figureOf: (run: T) => number): Pick<Row, 'ours' | 'peer'> {
  const [ours, theirs] = runs.map((own) => median(own.map(figureOf)));
  return { ours, peer: runs.length > 1 ? { name: 'baseline', figure: theirs } : undefined };
}

/** From a picture alone to its table. */
export const detection: Suite = async function* (setting) {
  const { name: page, path } = await standardPicture(setting);
  const checkouts = setting.baseline ? [THIS_CHECKOUT, setting.baseline] : [THIS_CHECKOUT];
  const costs = await inTurns(checkouts, (checkout) => costOf(digitizing(path), { checkout }));
  yield { work: '`digitize`, whole process', page, ...medians(costs, ({ time }) => time) };
  yield { work: 'Its peak memory', page, unit: 'MB', ...medians(costs, ({ megabytes }) => megabytes) };
  yield* withApps(checkouts, async function* (browser, urls) {
    const visits = await inTurns(urls, (url) => timesAfterDrop(browser, url, path, MOMENTS));
    yield { work: 'Chromium: drop to curves', page, ...medians(visits, ({ curves }) => curves) };
    yield { work: 'Chromium: drop to names and scales', page, ...medians(visits, ({ text }) => text) };
  });
};
