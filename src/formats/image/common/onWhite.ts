import { OPAQUE, WHITE } from '../../../core/raster/image';

/** An opaque pixel as the little-endian word whose bytes are R, G, B, A. */
export function onWhite(red: number, green: number, blue: number, alpha: number): number {
  if (alpha === 255) return red | (green << 8) | (blue << 16) | OPAQUE;
  if (alpha === 0) return WHITE;
  return onWhite(blend(red, alpha), blend(green, alpha), blend(blue, alpha), 255);
}

function blend(level: number, alpha: number): number {
  return 255 - Math.round(((255 - level) * alpha) / 255);
}
