import { expect, test } from 'vitest';
import { printedLines } from './printedLines';
import { pointIn } from './textBox';

function set(text, x, y, angle, size = 10) {
  const line = { centre: { x, y }, angle };
  return Array.from(text, (character, index) => ({
    text: character,
    centre: pointIn(line, 0.55 * size * index),
    angle,
    size,
    advance: 0.55 * size,
  })).filter((one) => one.text !== ' ');
}
const texts = (characters) => printedLines(characters, []).map(({ spelling }) => spelling?.text);

test.each([0, 45, 90, -90, 180])('characters make a line at %i degrees', (angle) => {
  expect(texts(set('Pinus cembra', 200, 200, angle))).toEqual(['Pinus cembra']);
});

test('upright labels side by side are each a whole number', () => {
  expect(texts(['10', '20', '30'].flatMap((label, index) => set(label, 100 + 11 * index, 200, 90)))).toEqual([
    '10',
    '20',
    '30',
  ]);
});

test('a raised digit is an exponent', () => {
  expect(texts([...set('10', 100, 200, 0), ...set('3', 110, 197, 0, 7)])).toEqual(['10³']);
});

test('the raised figures of an isotope stay in its line', () => {
  expect(texts([...set('δ', 100, 200, 0), ...set('13', 105, 196, 0, 7), ...set('C', 114, 200, 0)])).toEqual(['δ¹³C']);
});
