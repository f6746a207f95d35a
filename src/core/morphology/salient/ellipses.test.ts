import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maskOf } from '../../../testing/testPictures';
import { emptyMask } from '../../raster/image';
import { anyShapes } from '../../raster/testMorphology';
import { conicOf, ELLIPSE_FITS, featureRow, regionEllipses } from './ellipses';

describe.each(ELLIPSE_FITS)('fitting by %s', (fit) => {
  it.each([0.4, 1, 2.5])('recovers an ellipse drawn at %f radians', (angle) => {
    const islands = emptyMask({ width: 120, height: 110 });
    const { A, B, C } = conicOf({ major: 45, minor: 15, angle });
    islands.bits = islands.bits.map((_, at) => {
      const [x, y] = [(at % 120) - 60, Math.floor(at / 120) - 52];
      return Number(A * x * x + 2 * B * x * y + C * y * y <= 1);
    });
    const [found] = regionEllipses({ islands }, { fit });
    expect([found.x, found.y]).toEqual([expect.closeTo(60, 1), expect.closeTo(52, 1)]);
    expect(Math.max(Math.abs(found.major - 45), Math.abs(found.minor - 15))).toBeLessThan(1);
    expect(Math.abs(found.angle - angle)).toBeLessThan(0.06);
  });

  it('gives any region a finite ellipse, even a dot or a line', () => {
    const property = fc.property(anyShapes, (holes) => {
      for (const { x, y, major, minor, angle } of regionEllipses({ holes }, { fit })) {
        expect(x + y + major).toSatisfy(Number.isFinite);
        expect(major >= minor && minor >= 0 && angle >= 0 && angle < Math.PI).toBe(true);
      }
    });
    fc.assert(property, { seed: 6, examples: [[maskOf('#.###')]] });
  });
});

describe('featureRow', () => {
  it('puts the smaller coefficient on the longer axis, and has none for a hairline', () => {
    const protrusions = maskOf('#######', '#######', '#######', '.......', '#######');
    expect(regionEllipses({ protrusions }).map(featureRow)).toEqual([
      [3, 1, 1 / 16, expect.closeTo(0, 12), 1, 4],
      [NaN, NaN, NaN, NaN, NaN, 4],
    ]);
  });
});
