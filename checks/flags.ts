// Measures how many wrong cells are flagged, and how many cells are flagged in all, over both labelled sets.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runToEnd } from '../src/core/job';
import { calibrate } from '../src/core/document/axis';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { deriveTable } from '../src/core/table/table';
import { pairLevels } from '../src/testing/cellScores';
import { corpusCases } from './corpus';

const LEAST_CAUGHT = 0.6;
const MOST_FLAGGED = 0.15;

function toleranceOf(folder: string): number {
  const path = join(folder, 'source.json');
  return (existsSync(path) && (JSON.parse(readFileSync(path, 'utf8')) as { tolerancePx?: number }).tolerancePx) || 1;
}

const count = { cells: 0, flagged: 0, wrong: 0, caught: 0 };
for await (const { folder, picture, document } of corpusCases('drawn', 'published')) {
  const { rows, series } = deriveTable(document, runToEnd(new Pipeline(picture).reading(document)));
  const lines = readFileSync(join(folder, 'truth.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  const truth = lines.map((line) => line.split(',').map(Number.parseFloat)).sort((a, b) => a[0] - b[0]);
  const depth = calibrate(document.depthAxis);
  const pairs = pairLevels(
    truth.map(([value]) => depth?.toPixel(value) ?? NaN),
    rows.map(({ y }) => y),
  );
  const tolerance = toleranceOf(folder);
  for (const [index, row] of rows.entries()) {
    row.cells.forEach(({ value, flags }, c) => {
      const length = (of: number): number =>
        Math.max(0, (series[c].calibration?.toPixel(of) ?? NaN) - document.columns[c].start);
      // At a sample that does not exist, any visible value is wrong. An unknown true value gives NaN, which is not.
      const match = pairs.get(index);
      const wrong = Math.abs(length(value ?? 0) - (match === undefined ? 0 : length(truth[match][c + 1]))) > tolerance;
      count.cells++;
      if (flags.length > 0) count.flagged++;
      if (wrong) count.wrong++;
      if (wrong && flags.length > 0) count.caught++;
    });
  }
}
const [caught, flagged] = [count.caught / count.wrong, count.flagged / count.cells];
console.log(
  `flags catch ${caught.toFixed(3)} of ${count.wrong} wrong cells, and mark ${flagged.toFixed(3)} of ${count.cells}`,
);
process.exitCode = caught >= LEAST_CAUGHT && flagged <= MOST_FLAGGED ? 0 : 1;
