import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../src/core/statistics';
import { JOURNAL_FIGURE } from '../src/example/journalFigure';
import { encodePng } from '../src/formats/image/encodePng';
import { drawPage } from '../src/generator/page';
import { attempt, costOf, digitizing, scratchFolder } from './command';
import type { Suite } from './harness';
import { CORPUS, type PictureFile, standardPicture } from './sheets';

/** No model was trained on these. */
const SEEDS = [820_000_000, 820_000_001, 820_000_002, 820_000_003];

function figuresIn(folder: string): PictureFile[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => {
      const file = readdirSync(join(folder, name)).find((one) => one.startsWith('diagram.'));
      return file ? { name, path: join(folder, name, file) } : [];
    });
}

async function generatedFigure(seed: number): Promise<PictureFile> {
  const path = join(scratchFolder(), 'diagram.png');
  const { picture } = await drawPage(seed, { fonts: JOURNAL_FIGURE.fonts, room: JOURNAL_FIGURE.room });
  writeFileSync(path, encodePng(picture));
  return { name: `seed ${seed}`, path };
}

/** The most that any of many figures costs. One that gives no table counts too, since its user waits as long. */
export const figures: Suite = async function* (setting) {
  const folder = setting.figures ?? (setting.isGenerated ? null : `${CORPUS}/real/first`);
  const files = folder ? figuresIn(folder) : await Promise.all(SEEDS.map(generatedFigure));
  if (files.length === 0) throw new Error(`No folder in ${folder} holds a diagram.`);
  const standard = await standardPicture(setting);
  const usual = costOf(digitizing(standard.path));
  const costs = files.map(({ name, path }) => ({ name, ...attempt(digitizing(path)) }));
  const [slowest] = costs.toSorted((a, b) => b.time - a.time);
  const [largest] = costs.toSorted((a, b) => b.megabytes - a.megabytes);
  const of = `of ${costs.length} figures`;
  const note = `${(slowest.time / usual.time).toFixed(1)}× the time of ${standard.name}`;
  yield { work: `\`digitize\`, median ${of}`, page: '', ours: median(costs.map(({ time }) => time)) };
  yield { work: `\`digitize\`, slowest ${of}`, page: slowest.name, ours: slowest.time, note };
  yield { work: `Highest peak memory ${of}`, page: largest.name, ours: largest.megabytes, unit: 'MB' };
};
