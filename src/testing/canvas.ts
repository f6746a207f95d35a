import type { RgbaImage } from '../core/raster/image';
import type { Point } from '../core/space';

export type Colour = readonly [number, number, number];
/** A colour, or a pattern that gives one for each place (null leaves the place as it is). */
export type Paint = Colour | ((x: number, y: number) => Colour | null);

export const BLACK: Colour = [0, 0, 0];
export const WHITE: Colour = [255, 255, 255];

const SUBPIXELS = 4;

/** Draws test diagrams by supersampling, sharing no geometry with the reader that they test. */
export class Canvas {
  private readonly cells: Uint32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.cells = new Uint32Array(width * height * SUBPIXELS ** 2).fill(0xffffff);
  }

  /** Paints, on each line from `top` to `bottom`, the stretch that `spanAt` gives. */
  spans(top: number, bottom: number, spanAt: (y: number) => [number, number], paint: Paint): void {
    const cell = (at: number, size: number): number =>
      Math.min(size * SUBPIXELS, Math.max(0, Math.round(at * SUBPIXELS)));
    for (let v = cell(top, this.height); v < cell(bottom, this.height); v++) {
      const y = (v + 0.5) / SUBPIXELS;
      const [from, to] = spanAt(y);
      for (let u = cell(from, this.width), end = cell(to, this.width); u < end; u++) {
        const colour = typeof paint === 'function' ? paint((u + 0.5) / SUBPIXELS, y) : paint;
        if (colour) this.cells[v * this.width * SUBPIXELS + u] = (colour[0] << 16) | (colour[1] << 8) | colour[2];
      }
    }
  }

  rectangle(left: number, top: number, right: number, bottom: number, paint: Paint): void {
    this.spans(top, bottom, () => [Math.min(left, right), Math.max(left, right)], paint);
  }

  disc({ x, y }: Point, radius: number, paint: Paint): void {
    const half = (at: number): number => Math.sqrt(Math.max(0, radius ** 2 - (at - y) ** 2));
    this.spans(y - radius, y + radius, (at) => [x - half(at), x + half(at)], paint);
  }

  /** A round pen drawn through the points. */
  stroke(points: readonly Point[], width: number, paint: Paint): void {
    points.slice(1).forEach((to, i) => {
      const from = points[i];
      const steps = Math.ceil((3 * Math.hypot(to.x - from.x, to.y - from.y)) / Math.min(1, width)) || 1;
      for (let step = 0; step <= steps; step++) {
        const along = step / steps;
        this.disc({ x: from.x + along * (to.x - from.x), y: from.y + along * (to.y - from.y) }, width / 2, paint);
      }
    });
  }

  toImage(): RgbaImage {
    const { width, height, cells } = this;
    const sums = new Uint16Array(3 * width * height);
    for (let v = 0, i = 0; v < height * SUBPIXELS; v++) {
      for (let u = 0; u < width * SUBPIXELS; u++, i++) {
        const at = 3 * (Math.floor(v / SUBPIXELS) * width + Math.floor(u / SUBPIXELS));
        sums[at] += cells[i] >> 16;
        sums[at + 1] += (cells[i] >> 8) & 255;
        sums[at + 2] += cells[i] & 255;
      }
    }
    const data = new Uint8Array(4 * width * height).fill(255);
    for (let i = 0; i < sums.length; i++) data[i + Math.floor(i / 3)] = Math.round(sums[i] / SUBPIXELS ** 2);
    return { width, height, data };
  }
}
