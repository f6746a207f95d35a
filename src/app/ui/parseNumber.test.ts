import { expect, test } from 'vitest';
import { parseNumber } from './parseNumber';

test.each([
  [' 12.5 ', 12.5],
  ['12,5', 12.5],
  ['0,125', 0.125],
  ['−3', -3],
  [',5', 0.5],
  ['1e3', 1000],
])('reads %j as %d', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each(['', '12 cm', '0x10', '1.2.3', '1,2,3', 'Infinity', '1e999'])('refuses %j', (text) => {
  expect(() => parseNumber(text)).toThrow('Type a number');
});

test('asks when a comma may separate thousands', () => {
  expect(() => parseNumber('12,500')).toThrow('Type 12500 or 12.5.');
});
