import { damaged } from '../../bytes/damage';
import { onWhite } from '../common/onWhite';
import type { Directory } from '../common/tiffDirectory';
import { labColours, yCbCrColours } from './colourSpaces';
import { type Layout, unsupported } from './layout';

/** The opaque pixel for the samples that begin at `at`. */
export type Colouring = (samples: Uint16Array, at: number) => number;

export const MODEL = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6, lab: 8, iccLab: 9 };
const COLOUR_CHANNELS: Partial<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3, 8: 3, 9: 3 };
const ALPHA = { premultiplied: 1, straight: 2 };

function paletteOf(directory: Directory, count: number): Int32Array {
  const levels = directory.all('palette');
  if (levels.length < 3 * count) throw damaged('TIFF', 'its palette is missing or incomplete');
  // Some programs write 8-bit levels where 16 are due.
  const shift = levels.some((level) => level > 255) ? 8 : 0;
  return Int32Array.from({ length: count }, (_, i) =>
    onWhite(levels[i] >> shift, levels[count + i] >> shift, levels[2 * count + i] >> shift, 255),
  );
}

function opaqueColouring(model: number, directory: Directory, levels: Uint8Array): Colouring {
  if (model === MODEL.rgb) return (s, at) => onWhite(levels[s[at]], levels[s[at + 1]], levels[s[at + 2]], 255);
  if (model === MODEL.yCbCr) {
    const colour = yCbCrColours(directory);
    return (s, at) => colour(levels[s[at]], levels[s[at + 1]], levels[s[at + 2]]);
  }
  if (model === MODEL.lab || model === MODEL.iccLab) {
    const signed = (sample: number): number => (model === MODEL.lab ? levels[sample] ^ 128 : levels[sample]) - 128;
    const colour = labColours(directory);
    return (s, at) => colour((100 * levels[s[at]]) / 255, signed(s[at + 1]), signed(s[at + 2]));
  }
  if (model === MODEL.cmyk) {
    const light = (ink: number, black: number): number =>
      Math.round(((255 - levels[ink]) * (255 - levels[black])) / 255);
    return (s, at) => onWhite(light(s[at], s[at + 3]), light(s[at + 1], s[at + 3]), light(s[at + 2], s[at + 3]), 255);
  }
  const colours =
    model === MODEL.palette
      ? paletteOf(directory, levels.length)
      : Int32Array.from(levels, (level) => {
          const grey = model === MODEL.whiteIsZero ? 255 - level : level;
          return onWhite(grey, grey, grey, 255);
        });
  return (s, at) => colours[s[at]];
}

export function colouringOf(directory: Directory, { depth, channels }: Layout): Colouring {
  const model = directory.one('photometric', channels >= 3 ? MODEL.rgb : MODEL.whiteIsZero);
  const colourChannels = COLOUR_CHANNELS[model];
  if (!colourChannels || colourChannels > channels)
    throw unsupported('colours other than grey, RGB, CMYK, YCbCr and Lab');
  const top = 2 ** depth - 1;
  // Of a deep sample the high byte is kept, as for PNG.
  const levels = Uint8Array.from({ length: top + 1 }, (_, i) =>
    depth > 8 ? i >> (depth - 8) : Math.round((255 * i) / top),
  );
  const opaque = opaqueColouring(model, directory, levels);
  const alphaKind = channels > colourChannels ? directory.one('extraChannels', ALPHA.straight) : 0;
  if (alphaKind !== ALPHA.premultiplied && alphaKind !== ALPHA.straight) return opaque;
  return (samples, at) => {
    const colour = opaque(samples, at);
    const alpha = levels[samples[at + colourChannels]];
    const [red, green, blue] = [colour & 255, (colour >> 8) & 255, (colour >> 16) & 255];
    if (alphaKind === ALPHA.straight) return onWhite(red, green, blue, alpha);
    // Where samples count ink and not light, scaling them has already let the paper through.
    if (model === MODEL.cmyk || model === MODEL.whiteIsZero) return colour;
    const lit = (level: number): number => Math.min(255, level + 255 - alpha);
    return onWhite(lit(red), lit(green), lit(blue), 255);
  };
}
