import { InputError } from '../../../core/inputError';
import type { Size } from '../../../core/space';
import { cutShort, damaged } from '../../bytes/damage';
import { checkImageSize, tooFewPixels } from '../common/limits';
import type { Directory } from '../common/tiffDirectory';

/** A strip or a tile. A tile may reach beyond the picture. */
export interface Block extends Size {
  left: number;
  top: number;
  /** Still compressed: one for all channels, or one for each. */
  planes: Uint8Array[];
}

export interface Layout extends Size {
  /** Bits in a sample. */
  depth: number;
  channels: number;
  channelsPerPlane: number;
  blocks: Block[];
}

/** CMYK, alpha and a few spot colours. */
const MAX_CHANNELS = 8;
const MAX_DEPTH = 16;
const SEPARATE_PLANES = 2;

export function unsupported(what: string): InputError {
  return new InputError(`The TIFF file uses ${what}, which Stratitrace does not read. Save it as PNG or as LZW TIFF.`);
}

/** Where the pixels are, checked against the length of the file. */
export function readBlocks(bytes: Uint8Array, directory: Directory): Layout {
  const size = { width: directory.one('width', 0), height: directory.one('height', 0) };
  checkImageSize(size);
  const depth = directory.one('depth', 1);
  const channels = directory.one('channels', 1);
  if (channels < 1 || channels > MAX_CHANNELS) throw unsupported(`${channels} channels`);

  const tiled = directory.one('tileWidth', 0) > 0;
  const width = tiled ? directory.one('tileWidth', 0) : size.width;
  const height = tiled
    ? directory.one('tileHeight', 0)
    : Math.min(size.height, directory.one('rowsPerStrip', 0) || size.height);
  checkImageSize({ width, height });
  const offsets = directory.all(tiled ? 'tileOffsets' : 'stripOffsets');
  const sizes = directory.all(tiled ? 'tileSizes' : 'stripSizes');
  const planeCount = directory.one('planar', 1) === SEPARATE_PLANES ? channels : 1;
  const across = Math.ceil(size.width / width);
  const count = across * Math.ceil(size.height / height);
  if (offsets.length === 0) throw damaged('TIFF', 'it does not say where its pixels are');
  if (offsets.length < count * planeCount) throw tooFewPixels('TIFF');

  function packed(index: number): Uint8Array {
    // Some old scanners leave out the sizes.
    const end = sizes[index] ? offsets[index] + sizes[index] : bytes.length;
    if (end > bytes.length) throw cutShort('TIFF');
    if (offsets[index] === 0) throw tooFewPixels('TIFF');
    return bytes.subarray(offsets[index], end);
  }

  const blocks = Array.from({ length: count }, (_, i): Block => {
    const top = Math.floor(i / across) * height;
    const planes = Array.from({ length: planeCount }, (_, plane) => packed(plane * count + i));
    return {
      left: (i % across) * width,
      top,
      width,
      height: tiled ? height : Math.min(height, size.height - top),
      planes,
    };
  });
  return { ...size, depth, channels, channelsPerPlane: channels / planeCount, blocks };
}

/** As `readBlocks`, for samples that can be shown as a picture. */
export function readLayout(bytes: Uint8Array, directory: Directory): Layout {
  const depth = directory.one('depth', 1);
  if (directory.one('sampleFormat', 1) !== 1) throw unsupported('signed or floating-point samples');
  if (depth < 1 || depth > MAX_DEPTH || directory.all('depth').some((other) => other !== depth)) {
    throw unsupported(`samples of ${directory.all('depth').join(', ')} bits`);
  }
  return readBlocks(bytes, directory);
}
