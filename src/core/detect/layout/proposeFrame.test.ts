import { expect, test } from 'vitest';
import { SKETCH_COLUMNS, Sketch, sketchColumns } from '../../../testing/testPictures';
import { runToEnd } from '../../job';
import { proposeFrame } from './proposeFrame';

test('the frame ends at the x-axis and leaves out the depth axis, the zone panel and a caption', () => {
  const sketch = sketchColumns()
    .fill(19, 30, 21, 230)
    .fill(369, 30, 371, 230)
    .fill(399, 30, 401, 230)
    .fill(30, 262, 200, 270);
  for (const { start } of SKETCH_COLUMNS) {
    sketch.fill(start, 229, start + 70, 231);
    for (const x of [start, start + 30, start + 60]) sketch.fill(x - 1, 230, x + 1, 236);
  }
  expect(runToEnd(proposeFrame(sketch.ink()))).toEqual({ left: 40, top: 30, right: 350, bottom: 230 });
});

test('with no axes, the frame reaches the end of the last curve', () => {
  const ink = sketchColumns().fill(280, 100, 340, 120).ink();
  expect(runToEnd(proposeFrame(ink))).toEqual({ left: 40, top: 30, right: 340, bottom: 230 });
});

test('a page with no diagram has no frame', () => {
  expect(runToEnd(proposeFrame(new Sketch(200, 200).fill(20, 20, 150, 26).ink()))).toBeNull();
  expect(runToEnd(proposeFrame(new Sketch(1, 1).ink()))).toBeNull();
});
