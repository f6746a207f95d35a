import { describe, expect, it } from 'vitest';
import { LEXICON } from './lexicon';
import { correctSpelling } from './spelling';

describe('correctSpelling', () => {
  it.each([
    ['Junipenus', 0.96, 'Juniperus'],
    ['Ligulifforae', 0.9, 'Liguliflorae'],
    ['0lea', 0.8, 'Olea'],
    ['Arternisia', 0.95, 'Artemisia'],
    ['Pinus syvestrs', 0.4, 'Pinus sylvestris'],
    ['llex', 0.7, 'Ilex'],
  ])('corrects %s and says so', (read, confidence, text) => {
    expect(correctSpelling(read, confidence, LEXICON)).toEqual({ text, isChanged: true, unknown: [] });
  });

  it.each([
    ['Quercusilextype', 'Quercus ilex-type'],
    ['Isoetes lacustris', 'Isoëtes lacustris'],
    ['Cype raceae', 'Cyperaceae'],
    ['Gramineae>40um', 'Gramineae >40um'],
    ['Poaceae undiff.', 'Poaceae undiff.'],
    ['TREES', 'TREES'],
    ['Pinus (type Il)', 'Pinus (type II)'],
    ['C/N', 'C/N'],
  ])('restores the spaces and marks of %s without changing a word', (read, text) => {
    expect(correctSpelling(read, 0.95, LEXICON)).toEqual({ text, isChanged: false, unknown: [] });
  });

  it.each(['Tetrastigma', 'Salacia', 'Pinanga', 'Carapa', 'Alangium'])('leaves %s, which it does not know', (name) => {
    expect(correctSpelling(name, 0.95, LEXICON)).toEqual({ text: name, isChanged: false, unknown: [name] });
  });

  it('keeps every known word', () => {
    const words = [...LEXICON.values()];
    expect(words.map((word) => correctSpelling(word, 0.2, LEXICON).text)).toEqual(words);
  });
});
