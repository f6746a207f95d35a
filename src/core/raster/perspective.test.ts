import { expect, test } from 'vitest';
import { mapPoint, chain, invert, tangentAt } from './planeMap';
import { areCorners, flattening, inClockwiseOrder } from './perspective';

const corners = [
  { x: 40, y: 30 },
  { x: 380, y: 55 },
  { x: 350, y: 290 },
  { x: 20, y: 340 },
];
const near = ({ x, y }, digits = 6) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) });

test('the corners become those of an upright rectangle, and the crossing of the diagonals its middle', () => {
  const map = flattening(corners);
  const [a, b, c, d] = corners.map((corner) => mapPoint(map, corner));
  expect([b, d]).toEqual([near({ x: c.x, y: a.y }), near({ x: a.x, y: c.y })]);
  const { x, y } = mapPoint(invert(map), { x: (a.x + c.x) / 2, y: (a.y + c.y) / 2 });
  expect((x - 40) / (350 - 40)).toBeCloseTo((y - 30) / (290 - 30));
  expect((x - 380) / (20 - 380)).toBeCloseTo((y - 55) / (340 - 55));
});

test('a perspective is undone by its inverse, and followed closely by its tangent', () => {
  const [map, at] = [flattening(corners), { x: 120, y: 200 }];
  expect(mapPoint(chain(map, invert(map)), at)).toEqual(near(at));
  const beside = { x: 121, y: 199 };
  expect(mapPoint(tangentAt(map, at), beside)).toEqual(near(mapPoint(map, beside), 2));
});

test('points in any order are put clockwise, and a dented or crossed shape has no corners', () => {
  expect(inClockwiseOrder([2, 0, 3, 1].map((index) => corners[index]))).toEqual(corners);
  const shapes = [corners, corners.toReversed(), corners.with(2, { x: 90, y: 90 }), corners.slice(1)];
  expect(shapes.map(areCorners)).toEqual([true, false, false, false]);
});
