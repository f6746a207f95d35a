import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fittedTo, toScreen, toWorking, visibleBox, zoomedAbout } from './viewport';

const viewport = fittedTo({ width: 800, height: 500 }, { left: 0, top: 0, right: 2000, bottom: 3000 });

test('a fitted box is wholly in view and centred', () => {
  const { left, top, right, bottom } = visibleBox(viewport);
  expect(top).toBeLessThan(0);
  expect(bottom).toBeGreaterThan(3000);
  expect(left + right).toBeCloseTo(2000);
});

test('zooming holds the picture still under the pointer, even at the limits', () => {
  const anchors = fc.record({ x: fc.nat(800), y: fc.nat(500) });
  const holds = fc.property(anchors, fc.integer({ min: -12, max: 12 }), (anchor, power) => {
    const after = toScreen(zoomedAbout(viewport, anchor, 2 ** power), toWorking(viewport, anchor));
    expect(Math.hypot(after.x - anchor.x, after.y - anchor.y)).toBeLessThan(1e-6);
  });
  fc.assert(holds, { seed: 1 });
});
