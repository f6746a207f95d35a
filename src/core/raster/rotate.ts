import type { Job } from '../job';
import type { RgbaImage } from './image';

const ROWS_PER_STEP = 64;

/**
 * Turns the image counter-clockwise about its centre on the same canvas. Bilinear weights keep the amount of ink
 * across an edge, which is what the reader measures; the corners repeat the nearest border pixel, so that tinted
 * paper gains no white wedges.
 */
export function* rotateImage(image: RgbaImage, degrees: number): Job<RgbaImage> {
  if (degrees % 360 === 0) return image;
  const { width, height, data: source } = image;
  const data = new Uint8Array(source.length);
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const centreX = (width - 1) / 2;
  const centreY = (height - 1) / 2;
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Turning the picture', done: y / height };
    for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
      const fromX = Math.min(width - 1, Math.max(0, centreX + (x - centreX) * cos - (y - centreY) * sin));
      const fromY = Math.min(height - 1, Math.max(0, centreY + (x - centreX) * sin + (y - centreY) * cos));
      const left = fromX | 0;
      const top = fromY | 0;
      const across = fromX - left;
      const down = fromY - top;
      const a = 4 * (top * width + left);
      const b = across > 0 ? a + 4 : a;
      const below = down > 0 ? 4 * width : 0;
      for (let channel = 0; channel < 3; channel++) {
        const upper = source[a + channel] + across * (source[b + channel] - source[a + channel]);
        const lower =
          source[a + below + channel] + across * (source[b + below + channel] - source[a + below + channel]);
        data[at + channel] = upper + down * (lower - upper) + 0.5;
      }
      data[at + 3] = 255;
    }
  }
  return { width, height, data };
}
