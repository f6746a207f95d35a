import { InputError } from '../../../core/inputError';
import type { RgbaImage } from '../../../core/raster/image';
import { checkImageSize, tooFewPixels } from '../common/limits';
import type { Directory } from '../common/tiffDirectory';
import { decodeJpeg } from '../jpeg/decodeJpeg';
import { readJpegStructure, withColourMarker } from '../jpeg/jpegStructure';
import { colouringOf, MODEL } from './colours';
import { type Layout, unsupported } from './layout';

const MARKER_BYTES = 2;

/** Each block is a JPEG file, whose tables may be kept apart in one that has nothing else. */
function joined(tables: readonly number[], block: Uint8Array): Uint8Array {
  const body = block.subarray(tables.length > 0 ? MARKER_BYTES : 0);
  const file = new Uint8Array(tables.length + body.length);
  file.set(tables);
  file.set(body, tables.length);
  return file;
}

/** What the samples mean is for the TIFF's photometric tag to say, and not for the JPEG library to guess. */
export async function readJpegBlocks(directory: Directory, layout: Layout): Promise<Int32Array> {
  const { width, height, channels, channelsPerPlane, blocks } = layout;
  // Whether such samples count ink or light differs from one program to the next.
  if (channels !== 1 && channels !== 3) throw unsupported('JPEG compression of CMYK or alpha');
  if (layout.depth !== 8) throw unsupported(`JPEG compression of ${layout.depth}-bit samples`);
  const tables = directory.all('jpegTables').slice(0, -MARKER_BYTES);
  const isTaggedYCbCr = directory.one('photometric', MODEL.yCbCr) === MODEL.yCbCr;
  if (isTaggedYCbCr && channelsPerPlane < channels) throw unsupported('JPEG compression of separate YCbCr channels');
  // Nobody keeps green and blue more coarsely than red, but some programs tag their YCbCr as RGB.
  const isYCbCr = isTaggedYCbCr || readJpegStructure(joined(tables, blocks[0].planes[0])).isSubsampled;
  const colouring = isYCbCr ? null : colouringOf(directory, layout);
  const pixels = new Int32Array(width * height);
  const samples = new Uint16Array(channels);
  for (const { left, top, planes, ...size } of blocks) {
    const parts: RgbaImage[] = [];
    for (const plane of planes) parts.push(await decodeJpeg(withColourMarker(joined(tables, plane), isYCbCr)));
    const [columns, rows] = [Math.min(size.width, width - left), Math.min(size.height, height - top)];
    if (parts.some((part) => part.width < columns || part.height < rows)) throw tooFewPixels('TIFF');
    for (let y = 0; y < rows; y++) {
      const first = (top + y) * width + left;
      if (!colouring) {
        const start = 4 * y * parts[0].width;
        new Uint8Array(pixels.buffer).set(parts[0].data.subarray(start, start + 4 * columns), 4 * first);
        continue;
      }
      for (let x = 0; x < columns; x++) {
        for (let channel = 0; channel < channels; channel++) {
          const part = parts[channel % parts.length];
          samples[channel] = part.data[4 * (y * part.width + x) + channel];
        }
        pixels[first + x] = colouring(samples, 0);
      }
    }
  }
  return pixels;
}

/** The JPEG of TIFF 6.0, which was withdrawn since programs disagree on it. It is read where it is one whole JPEG file. */
export async function readOldJpeg(bytes: Uint8Array, directory: Directory): Promise<RgbaImage> {
  const size = { width: directory.one('width', 0), height: directory.one('height', 0) };
  checkImageSize(size);
  const refusal = unsupported('old-style JPEG compression');
  const start = directory.one('oldJpegStart', 0) || directory.one('stripOffsets', 0);
  const file = bytes.subarray(start, start + (directory.one('oldJpegLength', 0) || bytes.length));
  if (file[0] !== 0xff || file[1] !== 0xd8) throw refusal;
  const image = await decodeJpeg(withColourMarker(file, true)).catch((error: unknown) => {
    throw error instanceof InputError ? refusal : error;
  });
  const isPlain = [MODEL.yCbCr, MODEL.blackIsZero].includes(directory.one('photometric', MODEL.yCbCr));
  if (!isPlain || image.width !== size.width || image.height !== size.height) throw refusal;
  return image;
}
