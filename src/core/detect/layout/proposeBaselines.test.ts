import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SKETCH_FRAME, Sketch, sketchColumns } from '../../../testing/testPictures';
import { runToEnd } from '../../job';
import { proposeBaselines } from './proposeBaselines';

const STARTS = [40, 120, 200, 280];

function expectBaselines(sketch: Sketch, expected = STARTS) {
  const found = runToEnd(proposeBaselines(sketch.ink(), SKETCH_FRAME));
  expect(found).toHaveLength(expected.length);
  found.forEach((x, i) => expect(Math.abs(x - expected[i])).toBeLessThan(0.2));
}

test('centres are found to a fraction of a pixel, also under a fill of full height', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 99 }), fc.integer({ min: 15, max: 40 }), (shift, tenths) => {
      const starts = STARTS.map((x, i) => x + ((shift * (i + 1)) % 100) / 100);
      const sketch = new Sketch(420, 280).fill(starts[1], 30, 170, 230).fill(starts[2], 90, 230, 150, [0, 140, 0]);
      for (const x of starts) sketch.fill(x - tenths / 20, 30, x + tenths / 20, 230);
      expectBaselines(sketch, starts);
    }),
    { seed: 1, numRuns: 12 },
  );
});

test('dashed baselines are found', () => {
  const sketch = new Sketch(420, 280);
  for (const x of STARTS) for (let y = 30; y < 230; y += 9) sketch.fill(x - 1, y, x + 1, y + 3);
  expectBaselines(sketch);
});

test('baselines that lean are given at mid-height', () => {
  const sketch = new Sketch(420, 280);
  for (const x of STARTS) {
    for (let y = 30; y < 230; y++) sketch.fill(x - 1 + (y - 130) / 60, y, x + 1 + (y - 130) / 60, y + 1);
  }
  expectBaselines(sketch);
});

test('bars with no line start a column where they line up', () => {
  const sketch = new Sketch(420, 280);
  for (const x of STARTS) for (let y = 40; y < 220; y += 20) sketch.fill(x, y, x + 3 + ((x + y) % 7), y + 5);
  expectBaselines(sketch);
});

test('the right sides of boxed panels start no column', () => {
  const sketch = sketchColumns();
  for (const x of STARTS)
    sketch
      .fill(x + 64, 30, x + 66, 230)
      .fill(x, 30, x + 66, 32)
      .fill(x, 228, x + 66, 230);
  expectBaselines(sketch);
});

test('presence dots and a curve that stays level for a while start no column', () => {
  const sketch = sketchColumns().fill(230, 60, 232, 150);
  for (let y = 40; y < 220; y += 30) sketch.fill(150, y, 155, y + 5);
  expectBaselines(sketch);
});

test('a blank frame has no baselines', () => expectBaselines(new Sketch(420, 280), []));
