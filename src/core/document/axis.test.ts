import { expect, test } from 'vitest';
import { axisProblem, calibrate } from './axis';

const axis = (marks: [number, number | null][], log = false) => ({
  marks: marks.map(([px, value]) => ({ px, value })),
  log,
});

test('an axis is straight between marks given in any order, and continues beyond them', () => {
  const calibration = calibrate(
    axis([
      [200, 30],
      [0, 50],
      [50, null],
      [100, 40],
      [300, 0],
    ]),
  );
  const pixels = [-100, 50, 250, 400];
  const values = [60, 45, 15, -30];
  expect(pixels.map((px) => calibration?.toValue(px))).toEqual(values);
  expect(values.map((value) => calibration?.toPixel(value))).toEqual(pixels);
});

test('a logarithmic axis is straight in the logarithm', () => {
  const calibration = calibrate(
    axis(
      [
        [0, 1],
        [200, 100],
      ],
      true,
    ),
  );
  expect(calibration?.toValue(100)).toBeCloseTo(10);
  expect(calibration?.toPixel(1000)).toBeCloseTo(300);
});

test.each([
  [
    'two marks with values',
    axis([
      [0, 0],
      [9, null],
    ]),
  ],
  [
    'above zero',
    axis(
      [
        [0, 0],
        [9, 10],
      ],
      true,
    ),
  ],
  [
    'same place',
    axis([
      [5, 0],
      [5, 10],
    ]),
  ],
  [
    'the value 3',
    axis([
      [0, 3],
      [9, 3],
    ]),
  ],
  [
    'out of order',
    axis([
      [0, 0],
      [5, 10],
      [9, 4],
    ]),
  ],
])('a faulty axis converts nothing and says "%s"', (phrase, faulty) => {
  expect(axisProblem(faulty)).toContain(phrase);
  expect(calibrate(faulty)).toBeNull();
});
