import type { InkMap } from '../raster/ink';
import { componentBox, labelComponents, labelRuns, type Components } from '../raster/label';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox, type Point, type Span, type TextBox } from '../space';
import { quantile } from '../statistics';

/** A connected piece of ink: a letter, several that touch, a dot or a stroke. */
export interface Glyph {
  box: Box;
  area: number;
  runs: Runs;
}

/** Letters are cut out at this share of their darkness, so that blur does not join them to their neighbours. */
const GLYPH_LEVEL = 0.45;
/** The darkness of the letters is this quantile of the ink's. */
const DARKEST_SHARE = 0.9;
const DARKNESS_SAMPLES = 20_000;

export function glyphsOf(components: Components): Glyph[] {
  const runs = Array.from({ length: components.count }, (): number[] => []);
  components.labels.forEach((label, run) => runs[label].push(...components.runs.subarray(3 * run, 3 * run + 3)));
  return runs.map((own, label) => ({ box: componentBox(components, label), area: components.areas[label], runs: own }));
}

/** The pieces of ink in a box, as if the rest were paper. */
export function findGlyphs(ink: InkMap, within: Box): Glyph[] {
  const { width, data } = ink.darkness;
  const { runs } = labelComponents(ink.mask, { within: pixelBox(within, ink.mask) });
  const samples: number[] = [];
  for (let run = 0; run < runs.length; run += 3 * Math.ceil(runs.length / DARKNESS_SAMPLES)) {
    samples.push(data[runs[run] * width + ((runs[run + 1] + runs[run + 2]) >> 1)]);
  }
  const level = GLYPH_LEVEL * quantile(samples, DARKEST_SHARE);
  return glyphsOf(labelRuns(Int32Array.from(keepPixels(runs, (x, y) => data[y * width + x] >= level))));
}

/** The pixels of `runs` that pass a test. */
export function keepPixels(runs: ArrayLike<number>, test: (x: number, y: number) => boolean): number[] {
  const kept: number[] = [];
  for (let run = 0; run < runs.length; run += 3) {
    const y = runs[run];
    for (let x = runs[run + 1], end = runs[run + 2]; x < end; x++) {
      const start = x;
      while (x < end && test(x, y)) x++;
      if (x > start) kept.push(y, start, x);
    }
  }
  return kept;
}

/** Unit vectors of text at an angle: the way it is read, and from the heads of its letters to their feet. */
export function textAxes(angle: number): { along: Point; down: Point } {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return { along: { x: cos, y: -sin }, down: { x: sin, y: cos } };
}

/** What the glyphs cover along a unit vector. */
export function extentOf(glyphs: readonly Glyph[], { x, y }: Point): Span {
  let [start, end] = [Infinity, -Infinity];
  for (const { runs } of glyphs) {
    for (let run = 0; run < runs.length; run += 3) {
      const first = (runs[run + 1] + 0.5) * x + (runs[run] + 0.5) * y;
      const last = first + (runs[run + 2] - 1 - runs[run + 1]) * x;
      start = Math.min(start, first, last);
      end = Math.max(end, first, last);
    }
  }
  return { start: start - 0.5, end: end + 0.5 };
}

/** The tightest box at an angle around some glyphs. */
export function boxAround(glyphs: readonly Glyph[], angle: number): TextBox {
  const { along, down } = textAxes(angle);
  const [lengthwise, across] = [extentOf(glyphs, along), extentOf(glyphs, down)];
  const [u, v] = [(lengthwise.start + lengthwise.end) / 2, (across.start + across.end) / 2];
  return {
    centre: { x: u * along.x + v * down.x, y: u * along.y + v * down.y },
    length: lengthwise.end - lengthwise.start,
    height: across.end - across.start,
    angle,
  };
}
