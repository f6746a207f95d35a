import { expect, test } from 'vitest';
import { Sketch, sketchColumns } from '../../testing/testPictures';
import { runToEnd } from '../job';
import { findInk } from '../morphology/ink/findInk';
import { estimatePaper, paperAt } from './paper';
import { areaOfRuns, runsOfMask } from './runs';

test('black and yellow are ink on tinted paper, and the paper is not', () => {
  const sketch = new Sketch(200, 100, [225, 215, 185]).fill(20, 10, 23, 90).fill(60, 10, 63, 90, [225, 215, 0]);
  expect(areaOfRuns(runsOfMask(sketch.ink().mask))).toBe(2 * 3 * 80);
});

test('darkness follows the share of a pixel that is covered', () => {
  const { darkness } = new Sketch(100, 100).fill(20, 10, 22.25, 90).ink();
  expect([...darkness.data.subarray(5019, 5024)]).toEqual([0, 255, 255, 64, 0]);
});

test('a fixed level leaves out what is paler', () => {
  const sketch = new Sketch(100, 100).fill(20, 10, 22, 20).fill(50, 10, 52, 20, [180, 180, 180]);
  expect(areaOfRuns(runsOfMask(sketch.ink().mask))).toBe(40);
  expect(areaOfRuns(runsOfMask(runToEnd(findInk(sketch, { method: 'fixed', level: 100 })).mask))).toBe(20);
});

test('the stroke width is that of the lines, not of a fill', () => {
  expect(sketchColumns().fill(40, 30, 70, 230).ink().strokeWidth).toBe(2);
});

test('the paper follows shading and ignores a fill that covers whole tiles', () => {
  const sketch = new Sketch(480, 240);
  for (let x = 0; x < 480; x++) sketch.fill(x, 0, x + 1, 240, [250 - x / 10, 250 - x / 10, 250 - x / 10]);
  const paper = estimatePaper(sketch.fill(200, 100, 245, 145));
  const colour = new Float32Array(3);
  for (const x of [30, 220, 450]) {
    paperAt(paper, x, 120, colour);
    expect(Math.abs(colour[0] - (250 - x / 10))).toBeLessThan(5);
  }
});
