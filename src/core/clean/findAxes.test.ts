import { expect, test } from 'vitest';
import { SKETCH_COLUMNS, SKETCH_FRAME, Sketch, sketchColumns } from '../../testing/testPictures';
import { runToEnd } from '../job';
import { runsOfMask } from '../raster/runs';
import { findAxes, findXAxes, findYAxes } from './findAxes';

function find(finder: typeof findAxes, sketch: Sketch) {
  const ink = sketch.ink();
  return runToEnd(finder(ink, ink.mask, SKETCH_FRAME, SKETCH_COLUMNS));
}

test('x-axes go with their ticks, inward or outward, but not where a fill stands on them', () => {
  const sketch = sketchColumns().fill(39, 29, 360, 31).fill(39, 229, 360, 231).fill(40, 150, 70, 230);
  sketch.fill(100, 231, 102, 238).fill(160, 31, 162, 37);
  const has = sketch.lookup(find(findXAxes, sketch));
  expect([has(90, 29), has(90, 230), has(100, 237), has(100, 229), has(161, 36)]).not.toContain(false);
  expect([has(55, 229), has(55, 225), has(120, 100)]).not.toContain(true);
});

test('a value of half a pixel keeps its rows of the baseline', () => {
  const sketch = sketchColumns().fill(121, 80, 121.5, 100).fill(113, 150, 119, 152);
  const has = sketch.lookup(find(findYAxes, sketch));
  expect([has(119, 60), has(120, 60), has(114, 150)]).not.toContain(false);
  expect([has(119, 90), has(120, 90), has(121, 90)]).not.toContain(true);
});

test('dashes go, but not a stretch where a small value fills the gaps', () => {
  const sketch = new Sketch(420, 280);
  for (const { start } of SKETCH_COLUMNS) for (let y = 30; y < 230; y += 8) sketch.fill(start - 1, y, start + 1, y + 4);
  const has = sketch.lookup(find(findYAxes, sketch.fill(119, 100, 121, 140)));
  expect([has(120, 39), has(200, 119), has(120, 119)]).toEqual([true, true, false]);
});

test('a baseline with data along its whole length is left', () => {
  const sketch = sketchColumns().fill(121, 30, 123, 230);
  expect(sketch.lookup(find(findYAxes, sketch))(120, 100)).toBe(false);
});

test('bare baselines are taken whole, and a blank page gives nothing', () => {
  expect(find(findAxes, sketchColumns())).toEqual(runsOfMask(sketchColumns().ink().mask));
  expect(find(findAxes, new Sketch(420, 280))).toEqual([]);
});
