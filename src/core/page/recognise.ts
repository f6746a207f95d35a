import type { GreyImage } from '../raster/image';
import type { TextBox } from '../space';
import { ALPHABET } from './alphabet';
import { cropLine, croppedLength } from './cropLine';
import { type Network, ONE } from './network';

/** For each thin slice of a line, the logarithm of the probability of the blank and of each character. */
export interface Frames {
  rows: Float32Array[];
  /** The length of a slice, in pixels of the picture. The slices are centred on the line's box. */
  step: number;
}

export interface Spelling {
  text: string;
  /** Where each character of `text` stands along the line, in pixels from its centre. */
  places: number[];
  /** The logarithm of its probability. */
  score: number;
}

export const BLANK = 0;
const CLASS_OF = new Map(ALPHABET.map((character, index) => [character, index + 1]));
const FRAMES_PER_STEP = 2;
const BEAM_WIDTH = 6;
/** A character less likely than this, as a logarithm, starts no spelling. */
const UNLIKELY = -11;

export function recognise(recogniser: Network, darkness: GreyImage, box: TextBox): Frames {
  const crop = cropLine(darkness, box);
  const scores = recogniser.run({ ...crop, row: (y) => crop.data.subarray(y * crop.width, (y + 1) * crop.width) });
  const [{ width, channels }, data] = [scores, scores.row(0)];
  const classes = channels / FRAMES_PER_STEP;
  const rows = Array.from({ length: FRAMES_PER_STEP * width }, (_, frame) => {
    const row = new Float32Array(ALPHABET.length + 1);
    let total = 0;
    for (let i = 0; i < row.length; i++) total += Math.exp((row[i] = data[frame * classes + i] / ONE));
    const offset = Math.log(total);
    for (let i = 0; i < row.length; i++) row[i] -= offset;
    return row;
  });
  return { rows, step: croppedLength(box) / rows.length };
}

const placeOf = ({ rows, step }: Frames, frame: number): number => (frame + 0.5 - rows.length / 2) * step;

function logSum(a: number, b: number): number {
  const most = Math.max(a, b);
  return most === -Infinity ? most : most + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** The likeliest class of each slice, with repeats and blanks dropped. */
export function bestSpelling(frames: Frames): Spelling {
  const spelling: Spelling = { text: '', places: [], score: 0 };
  let last = BLANK;
  for (const [frame, row] of frames.rows.entries()) {
    let best = BLANK;
    for (let i = 1; i < row.length; i++) if (row[i] > row[best]) best = i;
    spelling.score += row[best];
    if (best !== BLANK && best !== last) {
      spelling.text += ALPHABET[best - 1];
      spelling.places.push(placeOf(frames, frame));
    }
    last = best;
  }
  return spelling;
}

/** The logarithm of the probability that the slices spell that text: the forward pass of CTC (Graves and others, 2006). */
export function scoreOf(rows: readonly Float32Array[], text: string): number {
  const states = [BLANK, ...Array.from(text).flatMap((character) => [CLASS_OF.get(character) ?? -1, BLANK])];
  let scores = states.map((_, state) => (state === 0 ? 0 : -Infinity));
  for (const row of rows) {
    const before = scores;
    scores = states.map((own, state) => {
      const skipped = own !== BLANK && own !== states[state - 2] ? before[state - 2] : undefined;
      return (
        logSum(logSum(before[state], before[state - 1] ?? -Infinity), skipped ?? -Infinity) + (row[own] ?? -Infinity)
      );
    });
  }
  return logSum(scores[states.length - 1], scores[states.length - 2] ?? -Infinity);
}

interface Prefix extends Spelling {
  /** The scores of the paths that end in a blank, and in the last character. */
  closed: number;
  open: number;
}

/** The likeliest spellings that use only those characters, best first, by a beam search. */
export function spellingsWithin(frames: Frames, characters: string): Spelling[] {
  let beam: Prefix[] = [{ text: '', places: [], score: 0, closed: 0, open: -Infinity }];
  for (const [frame, row] of frames.rows.entries()) {
    const next = new Map<string, Prefix>();
    const add = (text: string, places: number[], closed: number, open: number): void => {
      const known = next.get(text) ?? { text, places, score: -Infinity, closed: -Infinity, open: -Infinity };
      if (logSum(closed, open) > known.score) known.places = places;
      [known.closed, known.open] = [logSum(known.closed, closed), logSum(known.open, open)];
      next.set(text, Object.assign(known, { score: logSum(known.closed, known.open) }));
    };
    const likely = Array.from(characters).filter((character) => row[CLASS_OF.get(character) ?? BLANK] > UNLIKELY);
    for (const { text, places, score, closed, open } of beam) {
      add(text, places, score + row[BLANK], open + row[CLASS_OF.get(text.slice(-1)) ?? BLANK]);
      for (const character of likely) {
        const reached = (text.endsWith(character) ? closed : score) + row[CLASS_OF.get(character) ?? BLANK];
        add(text + character, [...places, placeOf(frames, frame)], -Infinity, reached);
      }
    }
    beam = [...next.values()].sort((a, b) => b.score - a.score).slice(0, BEAM_WIDTH);
  }
  return beam.map(({ text, places, score }) => ({ text, places, score }));
}

/** The slices between two places along the line. */
export function framesBetween({ rows, step }: Frames, from: number, to: number): Float32Array[] {
  const index = (place: number): number => Math.max(0, Math.round(place / step + rows.length / 2));
  return rows.slice(index(from), index(to));
}
