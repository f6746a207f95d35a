import { expect, test } from 'vitest';
import { newDocument } from '../document/document';
import { runToEnd } from '../job';
import { Pipeline } from '../pipeline/pipeline';
import { findPerspective } from './perspective';
import { findSkew } from './skew';

const [width, height] = [800, 600];

/** Upright lines whose slope changes by `spread` from the left of the page to its right. */
function inkOf(slope, spread) {
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let y = 40; y < height - 40; y++) {
    for (const line of [60, 130, 170, 290, 380, 420, 560, 650, 730]) {
      const x = line + (slope + (spread * (line - width / 2)) / width) * (y - height / 2);
      for (let at = Math.floor(x) - 2; at < x + 2; at++)
        data.fill(
          255 * Math.min(1, Math.max(0, Math.abs(at + 0.5 - x) - 0.5)),
          4 * (y * width + at),
          4 * (y * width + at) + 3,
        );
    }
  }
  return runToEnd(new Pipeline({ width, height, data }).ink(newDocument('a.png')));
}

test('converging lines give corners that converge alike', () => {
  const [topLeft, topRight, bottomRight, bottomLeft] = findPerspective(inkOf(0.01, 0.08));
  expect((bottomRight.x - bottomLeft.x - (topRight.x - topLeft.x)) / height).toBeCloseTo(0.08, 2);
});

test('parallel lines are skew, and no perspective', () => {
  const ink = inkOf(0.03, 0);
  expect(findPerspective(ink)).toBeNull();
  expect(Math.abs(runToEnd(findSkew(ink)))).toBeCloseTo((Math.atan(0.03) * 180) / Math.PI, 1);
});
