import fc from 'fast-check';
import type { ColumnGeometry } from '../core/document/drawing';
import { runToEnd } from '../core/job';
import { findInk } from '../core/morphology/ink/findInk';
import { emptyMask, type Mask, type RgbaImage } from '../core/raster/image';
import type { InkMap } from '../core/raster/ink';
import { paintRuns, type Runs } from '../core/raster/runs';
import type { Box } from '../core/space';
import type { Colour } from './canvas';

/** `#` is set. */
export function maskOf(...rows: string[]): Mask {
  const bits = Uint8Array.from(rows.join(''), (cell) => (cell === '#' ? 1 : 0));
  return { width: rows[0].length, height: rows.length, bits };
}

export function anyMask(width: number, height: number): fc.Arbitrary<Mask> {
  const streak = fc.tuple(fc.integer({ min: 0, max: 1 }), fc.constantFrom(1, 1, 2, 9));
  return fc.array(streak, { minLength: width * height, maxLength: width * height }).map((streaks) => {
    const bits = streaks.flatMap(([bit, length]) => Array.from({ length }, () => bit));
    return { width, height, bits: Uint8Array.from(bits.slice(0, width * height)) };
  });
}

/** A small picture for tests, drawn with anti-aliased rectangles. */
export class Sketch implements RgbaImage {
  readonly data: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
    paper: Colour = [255, 255, 255],
  ) {
    this.data = new Uint8Array(4 * width * height).map((_, i) => paper[i % 4] ?? 255);
  }

  fill(left: number, top: number, right: number, bottom: number, colour: Colour = [0, 0, 0]): this {
    for (let y = Math.floor(top); y < bottom; y++) {
      for (let x = Math.floor(left); x < right; x++) {
        const cover = (Math.min(right, x + 1) - Math.max(left, x)) * (Math.min(bottom, y + 1) - Math.max(top, y));
        colour.forEach((value, channel) => {
          const at = 4 * (y * this.width + x) + channel;
          this.data[at] = Math.round(this.data[at] + cover * (value - this.data[at]));
        });
      }
    }
    return this;
  }

  ink(): InkMap {
    return runToEnd(findInk(this, { method: 'automatic' }));
  }

  /** Whether the pixel at x, y is among the runs. */
  lookup(runs: Runs): (x: number, y: number) => boolean {
    const { bits } = emptyMask(this);
    paintRuns(bits, this.width, runs, 1);
    return (x, y) => bits[y * this.width + x] === 1;
  }
}

export const SKETCH_FRAME: Box = { left: 40, top: 30, right: 360, bottom: 230 };

export const SKETCH_COLUMNS: ColumnGeometry[] = [40, 120, 200, 280].map((start) => ({
  id: `at-${start}`,
  kind: 'area',
  start,
  end: start + 80,
  origin: start,
  originIsZero: true,
  direction: 1,
  exaggeration: null,
  shift: 0,
  layers: [],
}));

/** Four empty columns with baselines two pixels wide. */
export function sketchColumns(): Sketch {
  const sketch = new Sketch(420, 280);
  for (const { start } of SKETCH_COLUMNS) sketch.fill(start - 1, SKETCH_FRAME.top, start + 1, SKETCH_FRAME.bottom);
  return sketch;
}
