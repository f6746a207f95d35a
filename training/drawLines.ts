// Usage: tsx training/drawLines.ts FILE FIRST_SEED SHEETS
import { ALPHABET } from '../src/core/page/alphabet';
import { drawLines } from '../src/generator/lines';
import { allFonts } from '../src/generator/paint/fonts';
import { writeExamples } from './examples';

const fonts = allFonts();
await writeExamples({ classes: ALPHABET.length + 1 }, async (seed) =>
  (await drawLines(seed, fonts)).map(({ text, crop }) => ({
    picture: crop,
    answer: Uint32Array.from(text, (character) => ALPHABET.indexOf(character) + 1),
  })),
);
