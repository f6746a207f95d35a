import { decode } from 'jpeg-js';
import { InputError } from '../../../core/inputError';
import type { RgbaImage } from '../../../core/raster/image';
import { LIMITS } from '../../bytes/limits';
import { tooFewPixels, unreadablePixels } from '../common/limits';
import { readDirectories } from '../common/tiffDirectory';
import { turnUpright } from '../common/upright';
import { type JpegStructure, withColourMarker } from './jpegStructure';

/** The library makes room for every block before it reads any. The four channels take a bit each for 8 × 8 pixels. */
const MAX_PIXELS_PER_BYTE = 256;

/** Damaged camera notes are no reason to refuse the pixels. */
function orientationOf(exif: Uint8Array | null): number {
  try {
    return exif ? readDirectories(exif)[0].one('orientation', 1) : 1;
  } catch {
    return 1;
  }
}

/** The faster library that reads every other JPEG file cannot give these. */
export function decodeCmykJpeg(bytes: Uint8Array, structure: JpegStructure): RgbaImage {
  const { width, height, scanBytes, exif, hasAdobeMarker } = structure;
  if (width * height > LIMITS.cmykJpegMegapixels * 1e6) {
    throw new InputError(
      `The picture is ${width} × ${height} pixels, above the limit of ${LIMITS.cmykJpegMegapixels} megapixels for a JPEG in CMYK. Save it as RGB or as TIFF.`,
    );
  }
  if (width * height > MAX_PIXELS_PER_BYTE * scanBytes) throw tooFewPixels('JPEG');
  let data: Uint8Array;
  try {
    const options = { useTArray: true, tolerantDecoding: false, maxMemoryUsageInMB: Infinity } as const;
    // Browsers assume of a file without the marker that its four channels are stored as they are.
    data = decode(hasAdobeMarker ? bytes : withColourMarker(bytes, false), options).data;
  } catch {
    throw unreadablePixels('JPEG');
  }
  if (data.length !== 4 * width * height) throw unreadablePixels('JPEG');
  return turnUpright(new Int32Array(data.buffer), { width, height }, orientationOf(exif));
}
