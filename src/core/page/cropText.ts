import type { GreyImage, RgbaImage } from '../raster/image';
import type { TextBox } from '../space';
import { cropLine } from './cropLine';

/** The crop of a line is twice as high as its box, which for a name of several lines would take in its neighbours. */
const SHOWN_SHARE = 0.72;

/** A name cut out upright, black on white, to be shown beside its reading. The box reaches around all its letters. */
export function cropText(darkness: GreyImage, box: TextBox): RgbaImage {
  const { width, height, data } = cropLine(darkness, { ...box, height: SHOWN_SHARE * box.height });
  return {
    width,
    height,
    data: Uint8Array.from({ length: 4 * data.length }, (_, i) => (i % 4 === 3 ? 255 : 255 - data[i >> 2])),
  };
}
