import { expect, test } from 'vitest';
import { SKETCH_COLUMNS, SKETCH_FRAME, type Sketch, sketchColumns } from '../../testing/testPictures';
import { runToEnd } from '../job';
import { areaOfRuns } from '../raster/runs';
import { findZoneLines } from './findZoneLines';

function find(sketch: Sketch, options = {}) {
  const ink = sketch.ink();
  return runToEnd(findZoneLines(ink, ink.mask, SKETCH_FRAME, SKETCH_COLUMNS, options));
}

test('a line is taken except where a fill, a bar or a baseline lies under it', () => {
  const sketch = sketchColumns().fill(40, 60, 90, 140).fill(200, 99, 230, 102).fill(40, 100, 360, 102);
  const runs = find(sketch);
  const has = sketch.lookup(runs);
  expect([has(100, 100), has(60, 100), has(215, 100), has(120, 100)]).toEqual([true, false, false, false]);
  expect(areaOfRuns(runs)).toBe(2 * (320 - 50 - 2 - 31 - 2));
});

test('a pale, dashed, sloping line is taken whole', () => {
  const sketch = sketchColumns();
  const level = (x: number) => 100 + 0.015 * x;
  const dashed = Array.from({ length: 320 }, (_, i) => 40 + i).filter((x) => x % 10 >= 3 && x % 10 < 8);
  for (const x of dashed) sketch.fill(x, level(x), x + 1, level(x) + 2, [255, 150, 150]);
  const has = sketch.lookup(find(sketch));
  expect(dashed.filter((x) => !has(x, Math.floor(level(x) + 1)))).toEqual([]);
});

test('long thin bars in every column are data', () => {
  const sketch = sketchColumns();
  for (const { start } of SKETCH_COLUMNS) sketch.fill(start, 100, start + 55, 102);
  expect(find(sketch)).toEqual([]);
});

test('the x-axis is not a zone line', () => {
  expect(find(sketchColumns().fill(40, 228, 360, 230))).toEqual([]);
});

test('a line over half of the columns is found once the share is lowered', () => {
  const sketch = sketchColumns().fill(40, 100, 200, 102);
  expect(find(sketch)).toEqual([]);
  expect(sketch.lookup(find(sketch, { minColumnShare: 0.5 }))(100, 100)).toBe(true);
});
