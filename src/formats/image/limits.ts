import { InputError } from '../../core/inputError';
import type { Size } from '../../core/space';

/** A gigabyte of RGBA: well above a 600 dpi fold-out, and within what a browser gives one array. */
const MAX_MEGAPIXELS = 250;

/** Called with the size that a header declares, before anything is allocated for it. */
export function checkImageSize({ width, height }: Size): void {
  if (width < 1 || height < 1) throw new InputError(`The picture has no pixels: its size is ${width} × ${height}.`);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    throw new InputError(
      `The picture is ${width} × ${height} pixels, above the limit of ${MAX_MEGAPIXELS} megapixels. Crop it or scale it down.`,
    );
  }
}

export function cutShort(format: string): InputError {
  return new InputError(`The ${format} file is cut short. Copy or download it again.`);
}

export function damaged(format: string, cause: string): InputError {
  return new InputError(`The ${format} file is damaged: ${cause}.`);
}
