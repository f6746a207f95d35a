import { expect, test } from 'vitest';
import { calibrate } from '../../core/document/axis';
import { numberText } from './cellText';

const scale = (perHundredPixels) =>
  calibrate({
    log: false,
    marks: [
      { px: 0, value: 0 },
      { px: 100, value: perHundredPixels },
    ],
  });

test('a measured value has the decimals that the picture resolves', () => {
  expect(numberText(12.34567891, 5, scale(50), false)).toBe('12.3');
  expect(numberText(12.34567891, 5, scale(5), false)).toBe('12.35');
  expect(numberText(1234.567891, 5, scale(5000), false)).toBe('1235');
  expect(numberText(-0.0001, 5, scale(50), false)).toBe('0.0');
});

test('a typed value is shown in full, and a dragged one rounded', () => {
  expect(numberText(12.345000000000002, 5, scale(50), true)).toBe('12.345');
  expect(numberText(12.34567891, 5, scale(50), true)).toBe('12.3');
});

test('a cell without a scale shows no number', () => {
  expect(numberText(null, 240, null, false)).toBe('–');
});
