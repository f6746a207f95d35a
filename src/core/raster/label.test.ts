import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMask, maskOf } from '../../testing/testPictures';
import type { Mask } from './image';
import { componentBox, labelComponents, runsOfComponents } from './label';
import { runsOfMask } from './runs';

function floodComponents({ width, height, bits }: Mask, connectivity: number) {
  const left = bits.slice();
  const components: { x: number; y: number }[][] = [];
  for (let seed = left.indexOf(1); seed >= 0; seed = left.indexOf(1)) {
    const pixels = [{ x: seed % width, y: Math.floor(seed / width) }];
    left[seed] = 0;
    for (const from of pixels) {
      for (let y = Math.max(0, from.y - 1); y <= Math.min(height - 1, from.y + 1); y++) {
        for (let x = Math.max(0, from.x - 1); x <= Math.min(width - 1, from.x + 1); x++) {
          if (!left[y * width + x] || (connectivity === 4 && x !== from.x && y !== from.y)) continue;
          left[y * width + x] = 0;
          pixels.push({ x, y });
        }
      }
    }
    components.push(pixels);
  }
  return components;
}

test.each([4, 8] as const)('%i-connected labels, areas and boxes equal those of a flood fill', (connectivity) => {
  fc.assert(
    fc.property(anyMask(17, 9), (mask) => {
      const found = labelComponents(mask, { connectivity });
      const expected = floodComponents(mask, connectivity);
      expect([...found.areas]).toEqual(expected.map((pixels) => pixels.length));
      expected.forEach((pixels, label) => {
        const bits = new Uint8Array(mask.bits.length);
        for (const { x, y } of pixels) bits[y * mask.width + x] = 1;
        expect(runsOfComponents(found, (other) => other === label)).toEqual(runsOfMask({ ...mask, bits }));
        const xs = pixels.map(({ x }) => x);
        const ys = pixels.map(({ y }) => y);
        expect(componentBox(found, label)).toEqual({
          left: Math.min(...xs),
          top: Math.min(...ys),
          right: Math.max(...xs) + 1,
          bottom: Math.max(...ys) + 1,
        });
      });
    }),
    { seed: 1 },
  );
});

test('a link outside the labelled part does not join what is inside', () => {
  const arch = maskOf('###', '#.#');
  expect(labelComponents(arch).count).toBe(1);
  expect(labelComponents(arch, { within: { left: 0, top: 1, right: 3, bottom: 2 } }).count).toBe(2);
});
