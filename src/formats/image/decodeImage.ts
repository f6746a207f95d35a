import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import { type FileFormat, identifyFormat } from './identify';
import { decodePng } from './png/decodePng';

type Decoder = (bytes: Uint8Array) => RgbaImage | Promise<RgbaImage>;

/** A decoder that brings a large library imports it on first use. */
const DECODERS: Partial<Record<FileFormat, Decoder>> = {
  PNG: decodePng,
  JPEG: async (bytes) => (await import('./decodeJpeg')).decodeJpeg(bytes),
};

/** The picture upright and opaque, with transparent parts on white. The bytes are the same in Node and a browser. */
export async function decodeImage(bytes: Uint8Array): Promise<RgbaImage> {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const format = identifyFormat(bytes);
  const decoder = format && DECODERS[format];
  if (decoder) return decoder(bytes);
  const readable = new Intl.ListFormat('en', { type: 'disjunction' }).format(Object.keys(DECODERS));
  const cause = format ? `Stratitrace does not read ${format} files.` : 'The file is not a picture in a known format.';
  throw new InputError(`${cause} Save the diagram as ${readable}.`);
}
