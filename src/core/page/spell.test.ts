import { expect, test } from 'vitest';
import { framesOf } from '../../testing/textFrames';
import { makeLexicon } from './lexicon';
import { spell } from './spell';

const lexicon = makeLexicon('');

test.each(['Celosia', 'Tephrosia', 'Faurea', 'NIper', 'Qzercus robur'])(
  '%s, plainly printed, stays as it is and raises no doubt',
  (name) => {
    expect(spell(framesOf(Array.from(name)), lexicon)).toMatchObject({ text: name, isUnsure: false });
  },
);

test('the list chooses between readings that the pixels both allow', () => {
  expect(spell(framesOf([...Array.from('Bet'), { v: 0.7, u: 0.3 }, ...Array.from('la nana')]), lexicon).text).toBe(
    'Betula nana',
  );
});

test('a listed word that the pixels hardly allow is offered, and not taken', () => {
  expect(spell(framesOf([...Array.from('Bet'), { v: 1, u: 1e-6 }, ...Array.from('la')]), lexicon)).toMatchObject({
    text: 'Betvla',
    other: 'Betula',
  });
});

test('the user’s own taxa count as listed', () => {
  const frames = framesOf([...Array.from('Zor'), { c: 0.6, e: 0.4 }, ...Array.from('xia')]);
  expect(spell(frames, lexicon).text).toBe('Zorcxia');
  expect(spell(frames, makeLexicon('', 'Zorexia-type')).text).toBe('Zorexia');
});

test('in a word that no list has, a stroke that may be an i is one where listed words would have it', () => {
  const read = (stroke) => spell(framesOf([...Array.from('Zorc'), stroke, ...Array.from('ntella')]), lexicon).text;
  expect(read({ l: 0.7, i: 0.3 })).toBe('Zorcintella');
  expect(read({ l: 1, i: 1e-6 })).toBe('Zorclntella');
});

test.each([
  ['Si0₂', 'SiO₂'],
  ['CaC03', 'CaCO3'],
  ['Al₂0₃', 'Al₂O₃'],
  ['Pb0210', 'Pb0210'],
  ['Core 02', 'Core 02'],
])('a nought is the O of an oxide only within a formula: %s is %s', (seen, text) => {
  expect(spell(framesOf(Array.from(seen)), lexicon).text).toBe(text);
});
