import { expect, test } from 'vitest';
import { Sketch } from '../../../testing/testPictures';
import { runToEnd } from '../../job';
import { findInk } from '../../morphology/ink/findInk';
import { findDepthTicks, findScaleTicks, nearestTick } from './ticks';

const frame = { left: 80, top: 20, right: 280, bottom: 220 };
const sketch = new Sketch(300, 260).fill(79, 20, 81, 222).fill(79, 220, 280, 222).fill(30, 20, 32, 220);
for (const y of [40, 100, 160]) sketch.fill(72, y, 79, y + 2);
// A third of a pixel more ink on one side, a second axis, and a digit beside the first.
sketch.fill(72, 102, 79, 103, [170, 170, 170]).fill(24, 130, 30, 132).fill(60, 60, 62, 74).fill(55, 72, 67, 74);
for (const x of [130, 180]) sketch.fill(x, 222, x + 2, 228).fill(x - 4, 232, x - 2, 246);
const ink = runToEnd(findInk(sketch, { method: 'automatic' }));

test('ticks are found to a fraction of a pixel, and digits are not ticks', () => {
  const depths = findDepthTicks(ink, frame, 'left').map(({ px }) => px);
  expect(depths).toEqual([41, expect.closeTo(101.21, 1), 131, 161, 221]);
  expect(findScaleTicks(ink, frame, 'bottom').map(({ px }) => px)).toEqual([80, 131, 181]);
});

test('a click snaps to the axis that it is nearest to, and to no other', () => {
  const ticks = findDepthTicks(ink, frame, 'left');
  expect(nearestTick(ticks, 44, 150, 5)?.px).toBe(41);
  expect(nearestTick(ticks, 133, 28, 5)?.px).toBe(131);
  expect(nearestTick(ticks, 133, 76, 5)).toBeNull();
});
