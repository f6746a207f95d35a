import type { RgbaImage } from '../raster/image';
import { quantile } from '../statistics';

const SAMPLES = 4000;
/** A ground is dark if this share of the picture is darker than that level. Heavy silhouettes cover less. */
const DARK = { share: 0.65, level: 100 };

/** Whether the picture is light ink on a dark ground. */
export function hasDarkGround({ data }: RgbaImage): boolean {
  // Steps of the golden ratio fall evenly, and in no pattern that a drawing could share.
  const levels = Array.from({ length: SAMPLES }, (_, sample) => {
    const at = 4 * Math.floor((((sample * (Math.sqrt(5) - 1)) / 2) % 1) * (data.length / 4));
    return (data[at] + data[at + 1] + data[at + 2]) / 3;
  });
  return quantile(levels, DARK.share) < DARK.level;
}
