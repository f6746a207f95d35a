import { expect, test } from 'vitest';
import { mayBeDecimals, parseNumbers } from './numbers';

const parse = (...texts: string[]) => parseNumbers(texts.map((text) => ({ text, raised: false })));

test('decimal commas, thousands separators and signs are understood', () => {
  expect(parse('0,5', '1.25', '.5', '6,000', '12.500', '10 000', '1,200,000', '-30', '+5', '20-')).toEqual([
    0.5, 1.25, 0.5, 6000, 12500, 10000, 1200000, -30, 5, 20,
  ]);
});

test('three decimals in one number make decimals of the others', () => {
  expect(parse('0.750', '1.000', '1.250')).toEqual([0.75, 1, 1.25]);
});

test('what no axis prints is no number', () => {
  expect(parse('', '-', '09', '1.2.3', '10-20')).toEqual([null, null, null, null, null]);
});

test('a raised digit after 10 is an exponent', () => {
  expect(parseNumbers(['103', '10-2'].map((text) => ({ text, raised: true })))).toEqual([1000, 0.01]);
  expect(parse('103')).toEqual([103]);
});

test('thousands are doubted only if they are not round', () => {
  expect(mayBeDecimals([{ text: '1.125', value: 1125 }])).toBe(true);
  expect(mayBeDecimals([{ text: '1.500', value: 1500 }])).toBe(false);
});
