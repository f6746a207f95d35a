import { Memo, oncePer } from '../memo';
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

/** The exponential of each 16-bit score, filled in as it is met. */
const POWERS = new Float64Array(2 ** 16);

/** Turns the scores from `first` on into logarithms of probabilities. */
function normalise(scores: Int16Array, first: number, row: Float32Array): void {
  let total = 0;
  for (let i = 0; i < row.length; i++) {
    const score = scores[first + i];
    total += POWERS[score & 0xffff] ||= Math.exp(score / ONE);
  }
  const offset = Math.log(total);
  for (let i = 0; i < row.length; i++) row[i] = scores[first + i] / ONE - offset;
}

export function recognise(recogniser: Network, darkness: GreyImage, box: TextBox): Frames {
  const crop = cropLine(darkness, box);
  const scores = recogniser.run({ ...crop, row: (y) => crop.data.subarray(y * crop.width, (y + 1) * crop.width) });
  const [{ width, channels }, data] = [scores, scores.row(0)];
  const classes = channels / FRAMES_PER_STEP;
  const [count, length] = [FRAMES_PER_STEP * width, ALPHABET.length + 1];
  const all = new Float32Array(count * length);
  const rows = Array.from({ length: count }, (_, frame) => all.subarray(frame * length, (frame + 1) * length));
  for (let frame = 0; frame < count; frame++) normalise(data, frame * classes, rows[frame]);
  return { rows, step: croppedLength(box) / rows.length };
}

const placeOf = ({ rows, step }: Frames, frame: number): number => (frame + 0.5 - rows.length / 2) * step;

function logSum(a: number, b: number): number {
  if (a === -Infinity) return b;
  if (b === -Infinity) return a;
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

function likeliestClass(row: Float32Array): number {
  let best = BLANK;
  for (let i = 1; i < row.length; i++) if (row[i] > row[best]) best = i;
  return best;
}

/** The likeliest class of each slice, with repeats and blanks dropped. */
export const bestSpelling = oncePer((frames: Frames): Spelling => {
  const spelling: Spelling = { text: '', places: [], score: 0 };
  let last = BLANK;
  for (const [frame, row] of frames.rows.entries()) {
    const best = likeliestClass(row);
    spelling.score += row[best];
    if (best !== BLANK && best !== last) {
      spelling.text += ALPHABET[best - 1];
      spelling.places.push(placeOf(frames, frame));
    }
    last = best;
  }
  return spelling;
});

/** The logarithm of the probability that the slices spell that text: the forward pass of CTC (Graves and others, 2006). */
export function scoreOf(rows: readonly Float32Array[], text: string): number {
  const states = [BLANK, ...Array.from(text).flatMap((character) => [CLASS_OF.get(character) ?? -1, BLANK])];
  const scores = new Float64Array(states.length).fill(-Infinity);
  scores[0] = 0;
  for (const row of rows) {
    // Backwards, so that each state still finds the scores of the slice before in those that lead to it.
    for (let state = states.length - 1; state >= 0; state--) {
      const own = states[state];
      let reached = state > 0 ? logSum(scores[state], scores[state - 1]) : scores[state];
      if (state > 1 && own !== BLANK && own !== states[state - 2]) reached = logSum(reached, scores[state - 2]);
      scores[state] = own < 0 ? -Infinity : reached + row[own];
    }
  }
  return logSum(scores[states.length - 1], scores[states.length - 2] ?? -Infinity);
}

interface Prefix extends Spelling {
  /** The scores of the paths that end in a blank, and in the last character. */
  closed: number;
  open: number;
}

function searchBeam(frames: Frames, characters: string): Spelling[] {
  const allowed = Array.from(characters);
  const classes = allowed.map((character) => CLASS_OF.get(character) ?? BLANK);
  let beam: Prefix[] = [{ text: '', places: [], score: 0, closed: 0, open: -Infinity }];
  for (const [frame, row] of frames.rows.entries()) {
    const next = new Map<string, Prefix>();
    const add = (text: string, places: number[], closed: number, open: number): void => {
      const known = next.get(text) ?? { text, places, score: -Infinity, closed: -Infinity, open: -Infinity };
      if (logSum(closed, open) > known.score) known.places = places;
      known.closed = logSum(known.closed, closed);
      known.open = logSum(known.open, open);
      known.score = logSum(known.closed, known.open);
      next.set(text, known);
    };
    const likely = allowed.filter((_, index) => row[classes[index]] > UNLIKELY);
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

const searches = oncePer<Frames, Memo>(() => new Memo());

/** The likeliest spellings that use only those characters, best first, by a beam search. */
export function spellingsWithin(frames: Frames, characters: string): readonly Spelling[] {
  return searches(frames).get(characters, null, () => searchBeam(frames, characters));
}

/** The slices between two places along the line. */
export function framesBetween({ rows, step }: Frames, from: number, to: number): Float32Array[] {
  const index = (place: number): number => Math.max(0, Math.round(place / step + rows.length / 2));
  return rows.slice(index(from), index(to));
}
