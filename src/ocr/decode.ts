import type { ReadText, TextRequest } from '../core/page/textReader';

/** The characters that may be read, each with the model's classes that stand for it. The blank comes first. */
export type Alphabet = { character: string; classes: number[] }[];

const ALLOWED: Record<TextRequest['alphabet'], RegExp> = {
  text: /^[ -~À-ž°±×‰μδ]$/u,
  number: /^[-+.,\d ]$/,
};
/** The model was trained on Chinese too, and at times prefers the Chinese form of a mark. */
const LOOKALIKES: Record<string, string> = { '—': '-', '–': '-', '−': '-', 一: '-', '。': '.', '、': ',', '’': "'" };
const DIGIT_LOOKALIKES: Record<string, string> = { O: '0', o: '0', 〇: '0', '○': '0' };

/** `keys` lists the model's characters, one a line. Its classes are the blank, those, and the space. */
export function makeAlphabet(keys: string, kind: TextRequest['alphabet']): Alphabet {
  const classesOf = new Map([['', [0]]]);
  [...keys.replace(/\r?\n$/, '').split(/\r?\n/), ' '].forEach((key, i) => {
    const character = (kind === 'number' && DIGIT_LOOKALIKES[key]) || LOOKALIKES[key] || key.normalize('NFKC');
    if (ALLOWED[kind].test(character)) classesOf.set(character, [...(classesOf.get(character) ?? []), i + 1]);
  });
  return Array.from(classesOf, ([character, classes]) => ({ character, classes }));
}

/**
 * Greedy decoding of connectionist temporal classification (Graves et al. 2006). `chances` has one row of classes for
 * each step along the line. The confidence is that of the least sure character, and is low when the model would rather
 * have read something outside the alphabet.
 */
export function decode(chances: Float32Array, steps: number, alphabet: Alphabet): ReadText {
  const classCount = chances.length / steps;
  const read: { character: string; chance: number; position: number }[] = [];
  let [previous, confidence] = ['', 1];
  for (let step = 0; step < steps; step++) {
    let [best, chance] = ['', 0];
    for (const { character, classes } of alphabet) {
      let own = 0;
      for (let i = 0; i < classes.length; i++) own += chances[step * classCount + classes[i]];
      if (own > chance) [best, chance] = [character, own];
    }
    // A blank that won only for want of anything better hides a character.
    if (best === '') confidence = Math.min(confidence, 2 * chance);
    else if (best !== previous) read.push({ character: best, chance, position: (step + 0.5) / steps });
    else read[read.length - 1].chance = Math.max(read[read.length - 1].chance, chance);
    previous = best;
  }
  const isPrinted = ({ character }: { character: string }): boolean => character !== ' ';
  const kept = read.slice(Math.max(0, read.findIndex(isPrinted)), read.findLastIndex(isPrinted) + 1);
  return {
    text: kept.map(({ character }) => character).join(''),
    confidence: kept.length ? Math.min(confidence, ...kept.filter(isPrinted).map(({ chance }) => chance)) : 0,
    positions: kept.map(({ position }) => position),
  };
}
