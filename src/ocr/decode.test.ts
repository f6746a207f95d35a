import { expect, it } from 'vitest';
import { decode, makeAlphabet } from './decode';

const KEYS = ['1', 'l', '0', 'O', '—', '山'];

/** Each step gives 0.9 to one class, and the rest to a runner-up. `_` is the blank. */
function read(steps: string[], kind: 'text' | 'number') {
  const classes = ['_', ...KEYS, ' '];
  const chances = steps.flatMap(([best, next]) => classes.map((key) => (key === best ? 0.9 : key === next ? 0.1 : 0)));
  return decode(Float32Array.from(chances), steps.length, makeAlphabet(`${KEYS.join('\n')}\n`, kind));
}

it('joins repeats unless a blank parts them, and tells where each character lies', () => {
  expect(read([' ', 'l', 'l', '_', 'l'], 'text')).toMatchObject({ text: 'll', positions: [0.3, 0.9] });
});

it('reads a dash as a minus and an O as a zero in numbers', () => {
  expect(read(['—', '1', 'O'], 'number').text).toBe('-10');
});

it('is unsure where the model saw something outside the alphabet', () => {
  expect(read(['1', '0'], 'number').confidence).toBeCloseTo(0.9);
  expect(read(['l1', '0'], 'number').confidence).toBeCloseTo(0.1);
  expect(read(['1', '山_'], 'text').confidence).toBeCloseTo(0.2);
});
