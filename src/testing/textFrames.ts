import { ALPHABET } from '../core/page/alphabet';
import type { Frames } from '../core/page/recognise';

const UNSEEN = 1e-9;

/** What the recogniser might say of a line: for each place a certain character, or some with their probabilities. */
export function framesOf(places: readonly (string | Record<string, number>)[]): Frames {
  const row = (likely: Record<string, number>): Float32Array =>
    Float32Array.from(['', ...ALPHABET], (character) => Math.log(likely[character] ?? UNSEEN));
  return {
    step: 4,
    rows: places.flatMap((place) => [row(typeof place === 'string' ? { [place]: 1 } : place), row({ '': 1 })]),
  };
}
