import { InputError } from '../../../core/inputError';
import type { Size } from '../../../core/space';
import { damaged } from '../../bytes/damage';
import { LIMITS } from '../../bytes/limits';

/** Called with the size that a header declares, before anything is allocated for it. */
export function checkImageSize({ width, height }: Size): void {
  if (!(width >= 1 && height >= 1))
    throw new InputError(`The picture has no pixels: its size is ${width} × ${height}.`);
  function refuse(limit: string): never {
    throw new InputError(
      `The picture is ${width} × ${height} pixels, above the limit of ${limit}. Crop it or scale it down.`,
    );
  }
  if (width * height > LIMITS.megapixels * 1e6) refuse(`${LIMITS.megapixels} megapixels`);
  if (Math.max(width, height) > LIMITS.side) refuse(`${LIMITS.side} to a side`);
}

export function tooFewPixels(format: string): InputError {
  return damaged(format, 'it holds fewer pixels than its header declares');
}

export function unreadablePixels(format: string): InputError {
  return damaged(format, 'its pixels cannot be unpacked');
}

export function notInPalette(format: string): InputError {
  return damaged(format, 'a pixel has a colour that is not in the palette');
}
