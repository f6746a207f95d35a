import createDecoder from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import type { RgbaImage } from '../../../core/raster/image';
import { loadAsset } from '../../bytes/assets';
import { damaged } from '../../bytes/damage';
import { readJpegStructure } from './jpegStructure';

const CMYK_CHANNELS = 4;
/** Warnings after which the library carries on with made-up pixels. */
const LOST_PIXELS = /premature end|bad (Huffman|arithmetic) code|instead of RST/i;

export async function decodeJpeg(bytes: Uint8Array): Promise<RgbaImage> {
  const structure = readJpegStructure(bytes);
  if (structure.channels === CMYK_CHANNELS) return (await import('./decodeCmykJpeg')).decodeCmykJpeg(bytes, structure);
  let cause = 'its pixels cannot be unpacked';
  function printErr(message: string): void {
    cause = message;
    // Thrown through the library, which would go on to fill all of the size that the header declares.
    if (LOST_PIXELS.test(message)) throw new Error(message);
  }
  const options = { wasmBinary: await loadAsset('jpegDecoder'), printErr };
  // An instance per file, because WebAssembly memory never shrinks.
  const decoder = await createDecoder(options);
  const applyExifOrientation = true;
  let image: ImageData | null;
  try {
    image = decoder.decode(bytes as Uint8Array<ArrayBuffer>, applyExifOrientation);
  } catch {
    image = null;
  }
  if (!image) throw damaged('JPEG', cause);
  const { width, height, data } = image;
  return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}
