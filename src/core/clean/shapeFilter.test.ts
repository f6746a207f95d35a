import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Sketch } from '../../testing/testPictures';
import { runToEnd } from '../job';
import { areaOfRuns } from '../raster/runs';
import { wholeBox } from '../space';
import { cutPatch } from './patch';
import { enclosedComponents } from './pick';
import { indexShapes, type ShapeSource } from './shapeFilter';
import { similarFeatures } from './similar';

function indexOf(sketch: Sketch, source: ShapeSource = 'features') {
  const { darkness, mask } = sketch.ink();
  return runToEnd(indexShapes(cutPatch(darkness, mask, wholeBox(mask)), source));
}

test('features by area are the small components inside the box', () => {
  const greys = fc.array(fc.constantFrom(0, 0, 0, 0, 90, 200), { minLength: 144, maxLength: 144 });
  const box = { left: 1, top: 2, right: 11, bottom: 12 };
  fc.assert(
    fc.property(greys, fc.integer({ min: 1, max: 12 }), (levels, max) => {
      const darkness = { width: 12, height: 12, data: Uint8Array.from(levels) };
      const mask = { width: 12, height: 12, bits: darkness.data.map((level) => Number(level > 0)) };
      const index = runToEnd(indexShapes(cutPatch(darkness, mask, box), 'features'));
      const inside = { left: 2, top: 3, right: 10, bottom: 11 };
      expect(index.within({ attribute: 'area', min: 1, max })).toEqual(enclosedComponents(mask, inside, max + 1));
    }),
    { seed: 5 },
  );
});

test('the max-tree finds a mark on a pale fill, which is not a feature of its own', () => {
  const sketch = new Sketch(200, 200).fill(20, 20, 50, 50, [180, 180, 180]).fill(30, 30, 34, 34);
  const small = { attribute: 'area', min: 1, max: 100 } as const;
  expect(indexOf(sketch).within(small)).toEqual([]);
  expect(areaOfRuns(indexOf(sketch, 'max').within(small))).toBe(16);
});

test('an example finds its like, and nothing of another size, form or tone', () => {
  const sketch = new Sketch(200, 100)
    .fill(10, 10, 16, 16)
    .fill(30, 10, 36, 17)
    .fill(50, 10, 62, 22)
    .fill(70, 10, 88, 12)
    .fill(100, 10, 106, 16, [150, 150, 150]);
  const index = indexOf(sketch);
  const like = (...xs: number[]) =>
    areaOfRuns(
      similarFeatures(
        index,
        xs.map((x) => index.shapeAt({ x, y: 10 })),
        0.3,
      ),
    );
  expect(like(10)).toBe(36 + 42);
  expect(like(10, 50)).toBe(36 + 42 + 144);
});
