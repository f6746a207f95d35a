import { emptyMask, type GreyImage, type Mask } from '../../raster/image';

const LOW_BITS = 0x7f7f7f7f;
const EACH_BYTE = 0x01010101;

/** Set where the grey is above the level, strictly. Dark ink is therefore not set. */
export function thresholdMask(image: GreyImage, level: number): Mask {
  const mask = emptyMask(image);
  const { data } = image;
  const { bits } = mask;
  let at = 0;
  if (level >= 0 && level < 255) {
    // Four pixels at a time: a grey is above the level when adding the room left above it carries out of its byte.
    const [greys, out] = [new DataView(data.buffer, data.byteOffset, data.length), new DataView(bits.buffer)];
    const room = Math.imul(255 - Math.floor(level), EACH_BYTE);
    for (const last = data.length - 4; at <= last; at += 4) {
      const four = greys.getInt32(at, true);
      const carries = (four & room) | ((four | room) & ((four & LOW_BITS) + (room & LOW_BITS)));
      out.setInt32(at, (carries >>> 7) & EACH_BYTE, true);
    }
  }
  for (; at < data.length; at++) bits[at] = +(data[at] > level);
  return mask;
}

/** The lowest level that gives the greatest variance between the two sides (Otsu 1979); 0 for a constant image. */
export function otsuLevel(histogram: Uint32Array): number {
  const count = histogram.reduce((total, pixels) => total + pixels, 0);
  const mass = histogram.reduce((total, pixels, level) => total + pixels * level, 0);
  let best = 0;
  for (let level = 0, below = 0, massBelow = 0, greatest = 0; level < histogram.length; level++) {
    below += histogram[level];
    massBelow += level * histogram[level];
    const above = count - below;
    if (below === 0 || above === 0) continue;
    const variance = below * above * (massBelow / below - (mass - massBelow) / above) ** 2;
    if (variance > greatest) [best, greatest] = [level, variance];
  }
  return best;
}
