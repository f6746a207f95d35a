import createDecoder from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import { loadAsset } from '../assets';
import { checkImageSize, cutShort, damaged } from './limits';

const END_OF_IMAGE = 0xd9;
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const CMYK_CHANNELS = 4;
/** Warnings after which the library carries on with made-up pixels. */
const LOST_PIXELS = /premature end|bad (Huffman|arithmetic) code|instead of RST/i;

/** False for a stuffed zero, padding, and the markers that stand alone. */
function hasSegment(marker: number): boolean {
  return marker > 0x01 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8);
}

/** Walks to the end marker first, because the library fills what is missing with grey. */
function checkStructure(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) return;
    if (!hasSegment(marker)) continue;
    if (at + 4 > bytes.length) break;
    const last = at + 1 + view.getUint16(at + 2);
    if (last >= bytes.length) break;
    if (FRAME_MARKERS.includes(marker) && at + 9 <= last) {
      checkImageSize({ width: view.getUint16(at + 7), height: view.getUint16(at + 5) });
      if (bytes[at + 9] === CMYK_CHANNELS) throw new InputError('The JPEG file is in CMYK colours. Save it as RGB.');
    }
    at = last;
  }
  throw cutShort('JPEG');
}

export async function decodeJpeg(bytes: Uint8Array): Promise<RgbaImage> {
  checkStructure(bytes);
  const messages: string[] = [];
  const options = { wasmBinary: await loadAsset('jpegDecoder'), printErr: (text: string) => messages.push(text) };
  // An instance per file, because WebAssembly memory never shrinks.
  const decoder = await createDecoder(options);
  const applyExifOrientation = true;
  let image: ImageData | null;
  try {
    image = decoder.decode(bytes as Uint8Array<ArrayBuffer>, applyExifOrientation);
  } catch {
    image = null;
  }
  if (!image || messages.some((message) => LOST_PIXELS.test(message))) {
    throw damaged('JPEG', messages.at(-1) ?? 'its pixels cannot be unpacked');
  }
  const { width, height, data } = image;
  return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}
