import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../job';
import { sum } from '../statistics';
import { correlate } from './template';

const [width, height] = [9, 8];
const template = { left: 2, top: 1, right: 6, bottom: 4 };

function centred(data: Uint8Array, left: number, top: number) {
  const greys = Array.from({ length: 12 }, (_, i) => data[(top + (i >> 2)) * width + left + (i % 4)]);
  return greys.map((grey) => grey - sum(greys) / 12);
}

test('scores are the correlation coefficient of each window', () => {
  const dot = (a: number[], b: number[]) => sum(a.map((value, i) => value * b[i]));
  fc.assert(
    fc.property(fc.uint8Array({ minLength: width * height, maxLength: width * height }), (data) => {
      const own = centred(data, 2, 1);
      fc.pre(dot(own, own) > 0);
      const scores = runToEnd(correlate({ width, height, data }, template, false)).data;
      for (let y = 0; y + 3 <= height; y++) {
        for (let x = 0; x + 4 <= width; x++) {
          const other = centred(data, x, y);
          const exact = Math.max(0, (100 * dot(own, other)) / Math.sqrt(dot(own, own) * dot(other, other)) || 0);
          expect(Math.abs(scores[(y + 1) * width + x + 2] - exact)).toBeLessThan(0.501);
        }
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a half-hidden symbol is only a partial match', () => {
  const rows = ['..............', '..#.......###.', '.###.....####.', '..#.......###.', '..............'];
  const image = { width: 14, height: 5, data: Uint8Array.from(rows.join(''), (pixel) => Number(pixel === '#')) };
  const score = (partial: boolean) =>
    runToEnd(correlate(image, { left: 0, top: 0, right: 5, bottom: 5 }, partial)).data[2 * 14 + 10];
  expect(score(false)).toBeLessThan(75);
  expect(score(true)).toBe(100);
});

test('a blank template is refused', () => {
  expect(() => runToEnd(correlate({ width, height, data: new Uint8Array(72) }, template, false))).toThrow('one tone');
});
