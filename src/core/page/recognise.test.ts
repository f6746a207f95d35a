import { expect, test } from 'vitest';
import { seededRandom } from '../../generator/random';
import { framesOf } from '../../testing/textFrames';
import { ALPHABET } from './alphabet';
import { bestSpelling, scoreOf, spellingsWithin } from './recognise';

test('a doubled letter is two letters, and each has its place', () => {
  const { text, places } = bestSpelling(framesOf(Array.from('Allium')));
  expect(text).toBe('Allium');
  expect(places).toEqual([-22, -14, -6, 2, 10, 18]);
});

test('among digits alone, a likelier letter gives way', () => {
  const frames = framesOf([
    { l: 0.7, 1: 0.3 },
    { O: 0.6, 0: 0.3, 6: 0.1 },
  ]);
  expect(
    spellingsWithin(frames, '0123456789')
      .slice(0, 2)
      .map(({ text }) => text),
  ).toEqual(['10', '16']);
});

test.each([1, 2, 3])('the probability of a text is the sum over all paths that spell it (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const rows = Array.from({ length: 5 }, () => Float32Array.from({ length: 3 }, () => Math.log(random())));
  const totals = new Map();
  for (let code = 0; code < 3 ** rows.length; code++) {
    const path = rows.map((_, frame) => Math.floor(code / 3 ** frame) % 3);
    const text = path.flatMap((one, frame) => (one === 0 || one === path[frame - 1] ? [] : ALPHABET[one - 1])).join('');
    totals.set(
      text,
      (totals.get(text) ?? 0) + Math.exp(path.reduce((total, one, frame) => total + rows[frame][one], 0)),
    );
  }
  for (const [text, total] of totals) expect(scoreOf(rows, text)).toBeCloseTo(Math.log(total), 4);
});
