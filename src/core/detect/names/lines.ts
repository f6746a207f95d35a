import { extentOf, type Glyph, glyphsOf, keepPixels, textAxes } from '../../page/glyphs';
import { labelRuns } from '../../raster/label';
import type { Span } from '../../space';
import { lengthOf, middleOf } from '../layout/spans';
import { pixelsOf } from './heading';

/** A line of text, with what it covers along and across the direction of the text. */
export interface Line {
  glyphs: Glyph[];
  along: Span;
  across: Span;
  /** Where the middle of its small letters lies across. */
  core: number;
  /** It was cut out of ink that it shares with another line. */
  touches: boolean;
}

/** Lengths are in capital heights. No space between words is wider than this. */
const WORD_GAP = 1.1;
const SMALL_LETTER = 0.72;
/** Ascenders and descenders reach this far from the middle of the small letters. */
const LETTER_REACH = 0.66;
/** Taller than one line with brackets. */
const TALLEST_LINE = 1.6;
/** Dots, hyphens and specks are shorter across than this. They join a line but never link two. */
const MARK = 0.45;
/** A line has at least the ink of a thin letter, in squared capital heights. */
const MIN_INK = 0.08;

export const gapBetween = (a: Span, b: Span): number => Math.max(a.start - b.end, b.start - a.end);

/** The ink in a window as tall as a small letter, for each position of its middle from `start` on. */
function profileOf(glyphs: readonly Glyph[], angle: number, size: number, across: Span): Float64Array {
  const { down } = textAxes(angle);
  const counts = new Float64Array(Math.ceil(lengthOf(across)) + 1);
  for (const { x, y } of pixelsOf(glyphs)) counts[Math.round(x * down.x + y * down.y - across.start)]++;
  const half = (SMALL_LETTER * size) / 2;
  return counts.map((_, at) =>
    counts.reduce((total, count, i) => total + count * Math.max(0, Math.min(1, half + 0.5 - Math.abs(i - at))), 0),
  );
}

export function lineOf(glyphs: Glyph[], angle: number, size: number, touches = false): Line {
  const { along, down } = textAxes(angle);
  const across = extentOf(glyphs, down);
  const profile = profileOf(glyphs, angle, size, across);
  const core = across.start + profile.indexOf(Math.max(...profile));
  return { glyphs, along: extentOf(glyphs, along), across, core, touches };
}

/** Letters that follow each other closely. Lines that touch come out as one. */
export function chainGlyphs(glyphs: readonly Glyph[], angle: number, size: number): Glyph[][] {
  const { along, down } = textAxes(angle);
  const placed = glyphs.map((glyph) => ({ glyph, along: extentOf([glyph], along), across: extentOf([glyph], down) }));
  const letters = placed.filter(({ across }) => lengthOf(across) >= MARK * size);
  const marks = placed.filter(({ across }) => lengthOf(across) < MARK * size);
  const left = new Set(letters);
  const chains: (typeof placed)[] = [];
  for (const first of letters) {
    if (!left.delete(first)) continue;
    const chain = [first];
    for (const last of chain) {
      for (const next of left) {
        const shared = -gapBetween(last.across, next.across);
        if (shared < 0.6 * Math.min(lengthOf(last.across), lengthOf(next.across))) continue;
        const gap = gapBetween(last.along, next.along);
        // A hyphen or a full stop widens the space around it.
        const isBridged = (mark: (typeof placed)[number]): boolean =>
          [last, next].every(
            (end) => gapBetween(end.along, mark.along) < 0.7 * size && gapBetween(end.across, mark.across) < 0,
          );
        if (gap > WORD_GAP * size && (gap > 2 * size || !marks.some(isBridged))) continue;
        left.delete(next);
        chain.push(next);
      }
    }
    chains.push(chain);
  }
  const joined = chains.map((chain) => chain.map(({ glyph }) => glyph));
  for (const mark of marks) {
    let [best, least] = [-1, MARK * size];
    for (const [i, chain] of chains.entries()) {
      for (const { along: length, across } of chain) {
        const distance =
          Math.max(0, gapBetween(length, mark.along)) + 1.5 * Math.max(0, gapBetween(across, mark.across));
        if (distance < least) [best, least] = [i, distance];
      }
    }
    joined[best]?.push(mark.glyph);
  }
  return joined;
}

export function findLines(glyphs: readonly Glyph[], angle: number, size: number): Line[] {
  return chainGlyphs(glyphs, angle, size)
    .filter((chain) => chain.reduce((ink, { area }) => ink + area, 0) >= MIN_INK * size ** 2)
    .map((chain) => lineOf(chain, angle, size));
}

export function isSingle({ across }: Line, size: number): boolean {
  return lengthOf(across) <= TALLEST_LINE * size + 1;
}

function peaksOf({ glyphs, across }: Line, angle: number, size: number): number[] {
  const profile = profileOf(glyphs, angle, size, across);
  const reach = Math.round(size / 2);
  const peaks: number[] = [];
  for (const [at, ink] of profile.entries()) {
    const isPeak = profile.subarray(Math.max(0, at - reach), at + reach + 1).every((other) => other <= ink);
    if (isPeak && !(at + across.start - peaks[peaks.length - 1] <= reach)) peaks.push(at + across.start);
  }
  return peaks;
}

/**
 * Parts lines that touch. Lines that overlap leave no valley between them, so the places where the columns' names are
 * `expected` are used if there are more of them than peaks of ink.
 */
export function splitLine(line: Line, angle: number, size: number, expected: readonly number[]): Line[] {
  const { down } = textAxes(angle);
  const peaks = peaksOf(line, angle, size);
  const inside = expected.filter((at) => at > line.across.start && at < line.across.end);
  const cores = inside.length >= peaks.length ? inside : peaks;
  if (cores.length < 2) return [line];
  const reach = LETTER_REACH * size;
  return cores.flatMap((core, i) => {
    const others = cores.filter((_, k) => k !== i);
    const own = line.glyphs.flatMap((glyph) => {
      const across = extentOf([glyph], down);
      const away = (at: number): number => Math.abs(middleOf(across) - at);
      if (lengthOf(across) <= 1.15 * size) return others.every((other) => away(other) > away(core)) ? [glyph] : [];
      const runs = keepPixels(glyph.runs, (x, y) => {
        const at = (x + 0.5) * down.x + (y + 0.5) * down.y;
        const distance = Math.abs(at - core);
        // What lies among a neighbour's small letters and outside our own is mostly the neighbour's.
        const half = (SMALL_LETTER * size) / 2;
        return distance <= half || (distance <= reach && others.every((other) => Math.abs(at - other) > half));
      });
      // Slivers of the neighbour's tall letters stay outside the small letters.
      return glyphsOf(labelRuns(Int32Array.from(runs))).filter(
        (part) => gapBetween(extentOf([part], down), { start: core - 0.15 * size, end: core + 0.15 * size }) < 0,
      );
    });
    return findLines(own, angle, size).map((part) => ({ ...part, core, touches: true }));
  });
}
