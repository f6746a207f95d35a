import createDecoder from '@jsquash/webp/codec/dec/webp_dec.js';
import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import type { Size } from '../../core/space';
import { loadAsset } from '../bytes/assets';
import { cutShort, damaged } from '../bytes/damage';
import { fieldReader } from './common/fields';
import { checkImageSize, unreadablePixels } from './common/limits';
import { onWhite } from './common/onWhite';

const RIFF_HEADER_BYTES = 8;
/** Where the content of the first chunk begins. */
const BODY = 20;
const ANIMATED = 0x02;
const SIDE_MASK = 0x3fff;

function declaredSize(bytes: Uint8Array): Size {
  const uint = fieldReader(bytes, 'WebP');
  if (RIFF_HEADER_BYTES + uint(4, 4) > bytes.length) throw cutShort('WebP');
  switch (String.fromCharCode(...bytes.subarray(12, 16))) {
    case 'VP8 ':
      return { width: uint(BODY + 6, 2) & SIDE_MASK, height: uint(BODY + 8, 2) & SIDE_MASK };
    case 'VP8L':
      return { width: 1 + (uint(BODY + 1, 4) & SIDE_MASK), height: 1 + ((uint(BODY + 1, 4) >> 14) & SIDE_MASK) };
    case 'VP8X':
      if (uint(BODY, 1) & ANIMATED) throw new InputError('The WebP file is an animation. Save one frame as PNG.');
      return { width: 1 + uint(BODY + 4, 3), height: 1 + uint(BODY + 7, 3) };
    default:
      throw damaged('WebP', 'it has no header');
  }
}

export async function decodeWebp(bytes: Uint8Array): Promise<RgbaImage> {
  checkImageSize(declaredSize(bytes));
  const options = { wasmBinary: await loadAsset('webpDecoder'), printErr: (): void => undefined };
  // An instance per file, because WebAssembly memory never shrinks.
  const decoder = await createDecoder(options);
  let image: ImageData | null;
  try {
    image = decoder.decode(bytes as Uint8Array<ArrayBuffer>);
  } catch {
    image = null;
  }
  if (!image) throw unreadablePixels('WebP');
  const data = new Uint8Array(image.data.buffer, image.data.byteOffset, image.data.length);
  const pixels = new Int32Array(data.buffer, data.byteOffset, data.length / 4);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 255) pixels[at / 4] = onWhite(data[at], data[at + 1], data[at + 2], data[at + 3]);
  }
  return { width: image.width, height: image.height, data };
}
