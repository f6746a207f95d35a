import { expect, test } from 'vitest';
import { runToEnd } from '../../src/core/job';
import { Pyramid, rowsOf } from './pyramid';

const [width, height] = [70, 33];
const data = new Uint8Array(4 * width * height).fill(255);
for (let y = 0; y < height; y++) data[4 * (y * width + 37)] = 0;
const pyramid = new Pyramid(rowsOf({ width, height, data }));

test.each([1, 2, 4, 8, 16])('a hairline fades and never vanishes when reduced %i times', (factor) => {
  const tile = runToEnd(pyramid.cut({ left: 32, top: 16, right: width, bottom: height }, factor));
  expect([tile.width, tile.height]).toEqual([Math.ceil(38 / factor), Math.ceil(17 / factor)]);
  for (let i = 0; i < tile.width * tile.height; i++) {
    const expected = i % tile.width === Math.floor(5 / factor) ? 255 - 255 / factor : 255;
    expect(Math.abs(tile.data[4 * i] - expected)).toBeLessThanOrEqual(1);
  }
});
